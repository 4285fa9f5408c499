import { routeUrl, type AnswerOf, type ReadRoute, type RequestOf } from '@metroon/model';

/** Reads a route of the table on a public page, where a failure needs no explanation from the server. */
export async function getJson<R extends ReadRoute>(
  route: R,
  request: RequestOf<R>,
  signal?: AbortSignal,
): Promise<AnswerOf<R>> {
  const url = routeUrl(route, request);
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${response.status} from ${url}`);
  return response.json();
}
