import {
  routeUrl,
  type AnswerOf,
  type BareRoute,
  type CallableRoute,
  type ProblemDetails,
  type RequestOf,
} from '@metroon/model';
import { withRequestKey } from './request-keys';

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
export function callApi(route: CallableRoute, request: RequestOf<CallableRoute> = {}): Promise<unknown> {
  const [method] = route.split(' ');
  const url = routeUrl(route, request);
  const { body } = request;
  const isFile = body instanceof Blob;
  return withRequestKey(route, url, body, async (key) => {
    const response = await fetch(url, {
      method,
      headers: {
        'accept-language': document.documentElement.lang,
        ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
        ...(key && { 'idempotency-key': key }),
      },
      body: isFile ? body : JSON.stringify(body),
    }).catch(() => Promise.reject(new ApiError(0)));
    // A syntax error means an empty body or a proxy's page. Any other means that the answer was cut off.
    const answer: unknown = await response
      .json()
      .catch((error: unknown) =>
        error instanceof SyntaxError ? undefined : Promise.reject(new ApiError(0)),
      );
    const problem = answer as ProblemDetails | undefined;
    if (!response.ok) throw new ApiError(response.status, problem?.detail, problem?.field);
    return answer;
  });
}
