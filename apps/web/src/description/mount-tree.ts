import { directionOf } from '@metroon/language';
import type { DescriptionSummary } from '@metroon/model';
import { getJson } from '../page/get-json';
import { TREE_PAGE, treeDetail, type TreeData } from './tree-data';

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** Opens levels and loads further siblings in place. The server has rendered the part around the page's own unit. */
export function mountTree(tree: HTMLElement): void {
  const { lang, labels } = JSON.parse(tree.dataset.tree ?? '') as TreeData;

  const node = (item: DescriptionSummary): HTMLElement => {
    const twisty = element('button', {
      type: 'button',
      class: 'twisty',
      'aria-label': labels.expand,
      'aria-expanded': 'false',
      'data-id': item.id,
    });
    const title = element(
      'bdi',
      { lang: item.title.lang, dir: directionOf(item.title.lang) },
      item.title.text,
    );
    return element(
      'li',
      {},
      ...(item.childCount > 0 ? [twisty] : []),
      element('a', { href: item.url }, title, ' ', element('bdi', { class: 'muted' }, treeDetail(item))),
    );
  };

  /** A row that stands for the children from `from` up to `to`. */
  const gap = (parent: string, from: number, to: number, label: string): HTMLElement =>
    element(
      'li',
      { class: 'more' },
      element(
        'a',
        { href: '#contents', 'data-parent': parent, 'data-from': String(from), 'data-to': String(to) },
        label,
      ),
    );

  const fill = async (link: HTMLElement, focus: boolean): Promise<void> => {
    const { parent = '' } = link.dataset;
    const from = Number(link.dataset.from);
    const to = Number(link.dataset.to);
    const row = link.parentElement;
    if (!row || row.ariaBusy === 'true') return;
    const backwards = row.nextElementSibling !== null;
    const offset = backwards ? Math.max(from, to - TREE_PAGE) : from;
    row.ariaBusy = 'true';
    try {
      const { items, total } = await getJson('GET /descriptions', {
        query: { parent, offset, limit: Math.min(TREE_PAGE, to - offset), lang },
      });
      const start = backwards ? from : offset + items.length;
      const end = backwards ? offset : total;
      const rest =
        end > start
          ? [
              gap(
                parent,
                start,
                end,
                `${backwards ? labels.earlier : labels.later} (${(end - start).toLocaleString(lang)})`,
              ),
            ]
          : [];
      const nodes = items.map(node);
      row.replaceWith(...(backwards ? [...rest, ...nodes] : [...nodes, ...rest]));
      if (focus)
        nodes
          .at(backwards ? -1 : 0)
          ?.querySelector('a')
          ?.focus();
    } catch {
      row.ariaBusy = 'false';
      link.textContent = labels.failed;
    }
  };

  const toggle = (twisty: HTMLElement): void => {
    const opening = twisty.ariaExpanded !== 'true';
    twisty.ariaExpanded = String(opening);
    if (!opening || twisty.parentElement?.querySelector('ul')) return;
    const waiting = gap(twisty.dataset.id ?? '', 0, Infinity, '…');
    twisty.parentElement?.append(element('ul', {}, waiting));
    void fill(waiting.firstElementChild as HTMLElement, false);
  };

  tree.addEventListener('click', (event) => {
    const control = (event.target as HTMLElement).closest<HTMLElement>('.twisty, [data-parent]');
    if (!control) return;
    event.preventDefault();
    if (control.dataset.parent) void fill(control, true);
    else toggle(control);
  });

  const current = tree.querySelector('[aria-current]');
  if (current)
    tree.scrollTop =
      current.getBoundingClientRect().top - tree.getBoundingClientRect().top - tree.clientHeight / 3;
}
