import type { FastifyRequest } from 'fastify';

/** The API token that a request carries, if any. */
export const bearerToken = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
