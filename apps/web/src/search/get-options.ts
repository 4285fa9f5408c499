import type { UseQueryOptions } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

/** The options for what is typed. While they load, the last list stays only if the same words are being typed or rubbed out. */
export function optionsQuery<Option>(
  name: 'suggest' | 'towns',
  typed: string,
  lang: string,
): UseQueryOptions<Option[], Error, Option[], [string, string]> {
  const q = typed.trim();
  const path = `/api/v1/${name}?${new URLSearchParams({ q, lang })}`;
  const continues = (before = ''): boolean =>
    q !== '' && before !== '' && (q.startsWith(before) || before.startsWith(q));
  return {
    queryKey: [path, q],
    queryFn: async ({ signal }) => (await getJson<{ items: Option[] }>(path, signal)).items,
    enabled: q !== '',
    placeholderData: (last, query) => (continues(query?.queryKey[1]) ? last : undefined),
  };
}
