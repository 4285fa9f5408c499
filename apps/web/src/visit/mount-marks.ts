import { visitListPath } from '@metroon/model';
import { idsIn, onVisitListChange, readVisitList, setMarked } from '../page/visit-store';

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

function show(): void {
  const ids = idsIn(readVisitList());
  for (const button of all('[data-mark]'))
    button.ariaPressed = String(ids.includes(button.dataset.mark ?? ''));
  for (const button of all('[data-keep]'))
    button.hidden = idsIn(button.dataset.keep ?? '').every((id) => ids.includes(id));
  for (const link of all('[data-visit-link]')) {
    link.setAttribute('href', visitListPath(document.documentElement.lang, ids));
    link.querySelector('.badge')?.replaceChildren(String(ids.length || ''));
  }
}

function act(control: HTMLElement): void {
  const { mark, keep, remove, full, copied } = control.dataset;
  const fits = mark
    ? setMarked([mark], control.ariaPressed !== 'true')
    : keep === undefined || setMarked(idsIn(keep), true);
  if (!fits) alert(full);
  if (remove) setMarked([remove], false);
  if ('print' in control.dataset) print();
  // A page served over plain HTTP has no clipboard.
  if (copied)
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(location.href))
      .then(
        () => (control.textContent = copied),
        () => prompt(control.textContent, location.href),
      );
}

/** Handles the buttons of the visit list and of printing on a page that React does not run in. */
export function mountMarks(): void {
  document.addEventListener('click', ({ target }) => {
    const control = (target as HTMLElement).closest<HTMLElement>(
      '[data-mark], [data-keep], [data-remove], [data-print], [data-copied]',
    );
    if (control) act(control);
  });
  onVisitListChange(show);
  show();
}
