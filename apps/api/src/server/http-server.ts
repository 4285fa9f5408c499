import cookie from '@fastify/cookie';
import { Locales } from '@metroon/locales';
import { LIMITS } from '@metroon/model';
import { PageService } from '@metroon/pages';
import {
  badParameters,
  compressAndValidate,
  HttpProblem,
  IdempotencyInterceptor,
  Installation,
  Log,
  MetricsService,
  readerOf,
  requestIdOf,
  RequestRate,
  serveApiReference,
  shareAcrossOrigins,
  standardHeaders,
  storable,
  watchRequests,
  type Settings,
} from '@metroon/platform';
import { StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { join } from 'node:path';
import { ServerModule } from '../modules/server.module';
import { ProblemFilter } from './problem.filter';

/** Enough for the largest upload on a slow line. */
const LONGEST_REQUEST_MS = 15 * 60_000;
/** One page asks for many of these, and an orchestrator must always get an answer. */
const UNCOUNTED = /^\/(assets\/|basemap\/|(healthz|livez|readyz)$)/;

export async function createHttpServer(
  directory: DynamicModule,
  settings: Settings,
): Promise<NestFastifyApplication> {
  const log = new Log(settings.logLevel);
  const adapter = new FastifyAdapter({
    routerOptions: { ignoreTrailingSlash: true },
    trustProxy: settings.trustedProxies,
    bodyLimit: LIMITS.jsonMegabytes * 2 ** 20,
    requestTimeout: LONGEST_REQUEST_MS,
    genReqId: requestIdOf,
    forceCloseConnections: true,
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      void problems.answer(error, request, reply),
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    ServerModule.on(directory, settings),
    adapter,
    { logger: log, abortOnError: false },
  );
  const locales = app.get(Locales);
  const problems = new ProblemFilter(locales, settings, app.get(PageService));
  const server = adapter.getInstance<FastifyInstance>();
  const rate = app.get(RequestRate);
  const idempotency = app.get(IdempotencyInterceptor);

  watchRequests(server, log, app.get(MetricsService));
  server.addHook('onRequest', (request, reply, done) => {
    request.reader = readerOf(request, locales, settings);
    if (shareAcrossOrigins(request, reply.headers(standardHeaders(request)))) return;
    const seconds = UNCOUNTED.test(request.url) ? undefined : rate.hit(request.ip);
    if (!seconds) return done();
    void problems.answer(
      new HttpProblem(429, 'tooFast', { seconds }),
      request,
      reply.header('retry-after', seconds),
    );
  });
  server.addHook('preValidation', (request, _reply, done) => {
    if (/json/i.test(request.headers['content-type'] ?? '')) request.body = storable(request.body);
    done(
      request.url.startsWith('/api/') && /^[^?]*%00/.test(request.url)
        ? new HttpProblem(404, 'notFound')
        : undefined,
    );
  });
  // An upload stays a stream, which its route reads once the sender is known.
  server.addContentTypeParser('application/octet-stream', (_request, stream, done) => done(null, stream));
  await app.register(cookie);
  // After the cookies are set, and before compression. The work is done, so it is answered even if this fails.
  server.addHook('onSend', (request, reply, payload, done) => {
    if (!request.headers['idempotency-key']) return done();
    void idempotency
      .keepAnswer(request, reply, payload)
      .catch((error: unknown) => log.error(error))
      .then(() => done());
  });
  await compressAndValidate(app);
  app.useStaticAssets({
    root: join(app.get(Installation).web, 'client/assets'),
    prefix: '/assets/',
    preCompressed: true,
    immutable: true,
    maxAge: '365d',
  });
  app.useGlobalPipes(new StandardSchemaValidationPipe({ transform: true, exceptionFactory: badParameters }));
  app.useGlobalInterceptors(idempotency);
  app.useGlobalFilters(problems);
  serveApiReference(app);
  return app;
}
