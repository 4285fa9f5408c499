import type { AnswerOf, RequestOf } from '@metroon/model';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

export const REFRESH_MS = 60_000;

type ListRoute = 'GET /institutions' | 'GET /descriptions' | 'GET /authorities';

/** The results of the last search stay on screen while those of the next load. */
export function useList<R extends ListRoute>(
  route: R,
  request: RequestOf<R>,
  initialData?: AnswerOf<R>,
): UseQueryResult<AnswerOf<R>> {
  return useQuery<AnswerOf<R>>({
    queryKey: [route, request],
    queryFn: ({ signal }) => getJson(route, request, signal),
    initialData,
    // An archive may open or close while its result is on screen.
    refetchInterval: route === 'GET /institutions' && REFRESH_MS,
    placeholderData: keepPreviousData,
  });
}
