import type { TownList } from '@metroon/model';
import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

export function townsQuery(
  typed: string,
  lang: string,
): UseQueryOptions<TownList, Error, TownList, string[]> {
  const path = `/api/v1/towns?${new URLSearchParams({ q: typed.trim(), lang })}`;
  return queryOptions({ queryKey: [path], queryFn: ({ signal }) => getJson<TownList>(path, signal) });
}
