import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { loggedError, type Log } from '../logging/log';
import type { MetricsService } from './metrics.service';

declare module 'fastify' {
  interface FastifyRequest {
    /** Why the answer was a 500 or a 503. */
    failure?: unknown;
  }
}

const ROUTINE = /^\/(healthz|livez|readyz|metrics|assets\/|basemap\/)/;

/** A proxy's id is kept, so that one request has one id in both logs. */
export function requestIdOf({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.=-]{1,100}$/.test(given) ? given : randomUUID();
}

/** Logs and counts each request by its route. Its address is left out: that may hold a link's secret, or what someone searched for. */
export function watchRequests(server: FastifyInstance, { lines }: Log, metrics: MetricsService): void {
  server.addHook('onResponse', ({ id, method, routeOptions, account, failure }, reply, done) => {
    const route = routeOptions.url ?? 'none';
    const status = reply.statusCode;
    const ms = reply.elapsedTime;
    metrics.countRequest({ method, route, status }, ms / 1000);
    const error = failure === undefined ? undefined : loggedError(failure);
    lines[status === 500 ? 'error' : status > 500 ? 'warn' : ROUTINE.test(route) ? 'debug' : 'info'](
      { requestId: id, method, route, status, ms: Math.round(ms * 10) / 10, accountId: account?.id, error },
      'request',
    );
    done();
  });
}
