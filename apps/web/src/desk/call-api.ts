import {
  routeUrl,
  type AnswerOf,
  type BareRoute,
  type CallableRoute,
  type ProblemDetails,
  type RequestOf,
} from '@metroon/model';

/** A refusal, explained by the server in the reader's language. Status 0 means that there was no answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    detail = '',
    /** The dotted path of a field that the explanation names. */
    readonly field?: string,
  ) {
    super(detail);
  }
}

/** Calls a route of the table. A file is sent as it is, and any other body as JSON. */
export function callApi<R extends CallableRoute & BareRoute>(route: R): Promise<AnswerOf<R>>;
export function callApi<R extends CallableRoute>(route: R, request: RequestOf<R>): Promise<AnswerOf<R>>;
export async function callApi(
  route: CallableRoute,
  request: RequestOf<CallableRoute> = {},
): Promise<unknown> {
  const [method] = route.split(' ');
  const { body } = request;
  const isFile = body instanceof Blob;
  const response = await fetch(routeUrl(route, request), {
    method,
    headers: {
      'accept-language': document.documentElement.lang,
      ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
    },
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => Promise.reject(new ApiError(0)));
  const answer: unknown = await response.json().catch(() => undefined);
  const problem = answer as ProblemDetails | undefined;
  if (!response.ok) throw new ApiError(response.status, problem?.detail, problem?.field);
  return answer;
}
