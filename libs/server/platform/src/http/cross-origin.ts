import type { FastifyReply, FastifyRequest } from 'fastify';

const READS = /^\/(api\/|([^/?]+\/)?(institutions|descriptions|authorities)\/[^/?]+\/?(\?|$))/;
/** OAI-PMH and reconciliation clients also read by POST. */
const POSTED_READS = /^\/(oai|reconcile)([/?]|$)/;

const PREFLIGHT = {
  'access-control-allow-headers': 'Accept, Accept-Language, Content-Type, If-None-Match, X-Requested-With',
  'access-control-max-age': '86400',
};

/**
 * Lets pages of other sites read what is public (CORS), and tells whether it has answered a preflight.
 * It is safe because browsers hide a `*` answer from a request with cookies, and the preflight allows no
 * token or write.
 */
export function shareAcrossOrigins({ url, method, headers }: FastifyRequest, reply: FastifyReply): boolean {
  const takesPost = POSTED_READS.test(url);
  if (!takesPost && !READS.test(url)) return false;
  void reply.headers({
    'access-control-allow-origin': '*',
    'access-control-expose-headers': 'ETag, Link, Content-Disposition, Retry-After, X-Request-Id',
  });
  if (method !== 'OPTIONS' || !headers['access-control-request-method']) return false;
  void reply
    .status(204)
    .headers({ ...PREFLIGHT, 'access-control-allow-methods': takesPost ? 'GET, HEAD, POST' : 'GET, HEAD' })
    .send();
  return true;
}
