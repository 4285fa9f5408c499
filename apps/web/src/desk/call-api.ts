import type { ProblemDetails } from '@metroon/model';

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

/** `path` follows `/api/v1`. A file is sent as it is, and any other body as JSON. */
export async function callApi<Answer = void>(
  method: 'GET' | 'POST' | 'PUT' | 'DELETE',
  path: string,
  body?: object,
): Promise<Answer> {
  const isFile = body instanceof Blob;
  const response = await fetch(`/api/v1${path}`, {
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
  return answer as Answer;
}
