import type { AuthorityList, DescriptionList, InstitutionList, SearchContent } from '@metroon/model';
import type { UseQueryResult } from '@tanstack/react-query';
import { usePage } from '../page/page-context';
import { useList } from './get-list';
import { listQuery, type Tab } from './search-state';

export interface Lists {
  institutions: UseQueryResult<InstitutionList>;
  fonds: UseQueryResult<DescriptionList>;
  creators: UseQueryResult<AuthorityList>;
}

/** The three lists of a search. The closed tabs load too, to show how many results they have. */
export function useLists(state: URLSearchParams, rendered: SearchContent): Lists {
  const { lang, query } = usePage();
  const asked = <List>(tab: Tab, initial: List): [{ pageQuery: string }, List | undefined] => {
    const now = listQuery(state, lang, tab);
    return [
      { pageQuery: now },
      now === listQuery(new URLSearchParams(query), lang, tab) ? initial : undefined,
    ];
  };
  return {
    institutions: useList('GET /institutions', ...asked('institutions', rendered.results)),
    fonds: useList('GET /descriptions', ...asked('fonds', rendered.descriptions)),
    creators: useList('GET /authorities', ...asked('creators', rendered.authorities)),
  };
}
