import type { AuthorityList, DescriptionList, InstitutionList } from '@metroon/model';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

export const REFRESH_MS = 60_000;

interface Lists {
  institutions: InstitutionList;
  descriptions: DescriptionList;
  authorities: AuthorityList;
}

/** The results of the last search stay on screen while those of the next load. */
export function useList<Name extends keyof Lists>(
  name: Name,
  query: string,
  initialData?: Lists[Name],
): UseQueryResult<Lists[Name]> {
  return useQuery<Lists[Name]>({
    queryKey: [name, query],
    queryFn: ({ signal }) => getJson<Lists[Name]>(`/api/v1/${name}?${query}`, signal),
    initialData,
    // An archive opens and closes while its result is on screen.
    refetchInterval: name === 'institutions' && REFRESH_MS,
    placeholderData: keepPreviousData,
  });
}
