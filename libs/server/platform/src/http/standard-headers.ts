import type { FastifyRequest } from 'fastify';

/** The default policy, under which an answer can run no script and load nothing. Pages replace it with their own. */
const DEFAULT_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";
/** Swagger UI writes its styles into the page. */
const API_REFERENCE =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'self'";

/** What every answer has, unless its route says otherwise. */
export function standardHeaders({ id, url }: FastifyRequest): Record<string, string> {
  return {
    'x-request-id': id,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'strict-origin-when-cross-origin',
    ...(!url.startsWith('/assets/') && {
      'cache-control': 'no-cache',
      'content-security-policy': url.startsWith('/api/docs') ? API_REFERENCE : DEFAULT_POLICY,
    }),
    ...(url.startsWith('/api/') && { vary: 'Accept-Language' }),
  };
}
