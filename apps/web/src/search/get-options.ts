import type { AnswerOf } from '@metroon/model';
import type { UseQueryOptions } from '@tanstack/react-query';
import { getJson } from '../page/get-json';

type OptionsRoute = 'GET /suggest' | 'GET /towns';

/** The options for what is typed. While they load, the last list stays only if the same words are being typed or deleted. */
export function optionsQuery<R extends OptionsRoute>(
  route: R,
  typed: string,
  lang: string,
): UseQueryOptions<AnswerOf<R>, Error, AnswerOf<R>, [string, string, string]> {
  const q = typed.trim();
  const continues = (before = ''): boolean =>
    q !== '' && before !== '' && (q.startsWith(before) || before.startsWith(q));
  return {
    queryKey: [route, q, lang],
    queryFn: ({ signal }) => getJson(route, { query: { q, lang } }, signal),
    enabled: q !== '',
    placeholderData: (last, query) => (continues(query?.queryKey[1]) ? last : undefined),
  };
}
