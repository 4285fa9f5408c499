import type { AnchorHTMLAttributes, MouseEvent, ReactElement } from 'react';
import type { Changes } from './search-state';
import { useSearch } from './use-search';

/** A link to a changed search. It works without scripts, and opens in a new tab like any other. */
export function SearchLink({
  changes,
  onClick,
  ...attributes
}: { changes: Changes } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactElement {
  const { change, hrefWith, framed } = useSearch();
  const follow = (event: MouseEvent<HTMLAnchorElement>): void => {
    if (framed || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    change(changes);
    onClick?.(event);
  };
  return <a {...attributes} href={hrefWith(changes)} onClick={follow} />;
}
