import type { Session } from '@metroon/model';
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { ApiError, callApi } from './call-api';

/** Reads `path`, and again after any change. */
export function useApi<Answer>(path: string, enabled = true): UseQueryResult<Answer, ApiError> {
  return useQuery({
    queryKey: [path],
    queryFn: () => callApi<Answer>('GET', path),
    enabled,
    staleTime: 0,
    retry: false,
  });
}

/** A change on the server. When it is done or the login has expired, everything on the page is read again. */
export function useChange<Answer, Input = void>(
  send: (input: Input) => Promise<Answer>,
): UseMutationResult<Answer, ApiError, Input> {
  const queries = useQueryClient();
  return useMutation<Answer, ApiError, Input>({
    mutationFn: send,
    networkMode: 'always',
    onSettled: (_answer, error) => (!error || error.status === 401 ? queries.invalidateQueries() : undefined),
  });
}

export function useSession(): Session | undefined {
  return useApi<Session>('/session').data;
}
