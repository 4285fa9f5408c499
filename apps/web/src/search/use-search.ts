import { searchPath } from '@metroon/model';
import { createContext, use, useCallback, useEffect, useMemo, useState } from 'react';
import { usePage } from '../page/page-context';
import { queryString, withChanges, type Changes } from './search-state';

export interface Search {
  state: URLSearchParams;
  /** `replace` changes the address without adding a step for Back to undo. */
  change(changes: Changes, how?: 'push' | 'replace'): void;
  hrefWith(changes: Changes): string;
  /** It is shown inside another site, and its links lead to the search page. */
  framed?: boolean;
}

export const SearchContext = createContext<Search | null>(null);

export function useSearch(): Search {
  const search = use(SearchContext);
  if (!search) throw new Error('A search control was rendered outside the search page');
  return search;
}

/** Keeps the search in the browser's address and history. */
export function useAddressAsSearch(): Search {
  const page = usePage();
  const [query, setQuery] = useState(page.query);
  const path = searchPath(page.lang);

  useEffect(() => {
    const follow = (): void => setQuery(location.search.slice(1));
    addEventListener('popstate', follow);
    // Coming back from another page, the browser may show what it loaded before the address changed.
    follow();
    return () => removeEventListener('popstate', follow);
  }, []);

  const change = useCallback<Search['change']>(
    (changes, how = 'push') => {
      const next = queryString(withChanges(new URLSearchParams(location.search), changes));
      if (next === location.search.slice(1)) return;
      history[how === 'push' ? 'pushState' : 'replaceState'](null, '', next ? `${path}?${next}` : path);
      setQuery(next);
    },
    [path],
  );

  return useMemo(() => {
    const state = new URLSearchParams(query);
    return {
      state,
      change,
      hrefWith: (changes) => `${path}?${queryString(withChanges(state, changes))}`.replace(/\?$/, ''),
    };
  }, [query, change, path]);
}
