import type { RenderedPage } from '@metroon/model';
import type { FastifyReply } from 'fastify';

export async function sendPage(
  reply: FastifyReply,
  { html, contentSecurityPolicy }: RenderedPage,
  status = reply.statusCode,
): Promise<void> {
  await reply
    .status(status)
    .type('text/html; charset=utf-8')
    .header('content-security-policy', contentSecurityPolicy)
    .send(html);
}
