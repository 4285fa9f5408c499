import type { InstitutionList } from '@metroon/model';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

/** The results of the last search stay on screen while those of the next load. */
export function useInstitutions(
  query: string,
  initialData?: InstitutionList,
): UseQueryResult<InstitutionList> {
  return useQuery({
    queryKey: ['institutions', query],
    queryFn: ({ signal }) => getJson<InstitutionList>(`/api/v1/institutions?${query}`, signal),
    initialData,
    placeholderData: keepPreviousData,
  });
}
