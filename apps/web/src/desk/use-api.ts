import {
  routeUrl,
  sameValue,
  type AnswerOf,
  type BareRoute,
  type ReadRoute,
  type RequestOf,
  type Session,
} from '@metroon/model';
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useRef } from 'react';
import { ApiError, callApi } from './call-api';

type Reading<R extends ReadRoute> = UseQueryResult<AnswerOf<R>, ApiError>;
type Options<R extends ReadRoute> = Pick<
  UseQueryOptions<AnswerOf<R>, ApiError>,
  'enabled' | 'refetchInterval'
>;

/** Reads a route, and reads it again after any change. */
export function useApi<R extends ReadRoute & BareRoute>(route: R): Reading<R>;
export function useApi<R extends ReadRoute>(
  route: R,
  request: RequestOf<R>,
  options?: Options<R>,
): Reading<R>;
export function useApi(
  route: ReadRoute,
  request: RequestOf<ReadRoute> = {},
  options?: Options<ReadRoute>,
): Reading<ReadRoute> {
  return useQuery({
    queryKey: [routeUrl(route, request)],
    queryFn: () => callApi(route, request),
    staleTime: 0,
    retry: false,
    ...options,
  });
}

/** A change on the server. When it is done or the login has expired, everything on the page is read again. */
export function useChange<Answer, Input = void>(
  send: (input: Input) => Promise<Answer>,
): UseMutationResult<Answer, ApiError, Input> {
  const queries = useQueryClient();
  const running = useRef<{ input: Input; answer: Promise<Answer> }>(null);
  // The second click of a double click can come before the button is disabled. It shares the first one's answer.
  function sendOnce(input: Input): Promise<Answer> {
    if (running.current && !(input instanceof Blob) && sameValue(running.current.input, input))
      return running.current.answer;
    const answer = send(input).finally(() => (running.current = null));
    running.current = { input, answer };
    return answer;
  }
  return useMutation<Answer, ApiError, Input>({
    mutationFn: sendOnce,
    networkMode: 'always',
    onSettled: (_answer, error) => (!error || error.status === 401 ? queries.invalidateQueries() : undefined),
  });
}

export function useSession(): Session | undefined {
  return useApi('GET /session').data;
}
