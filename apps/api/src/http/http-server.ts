import cookie from '@fastify/cookie';
import { Locales } from '@metroon/locales';
import { StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { join } from 'node:path';
import { Installation } from '../app/installation';
import { ServerModule } from '../app/server.module';
import type { Settings } from '../app/settings';
import { PageService } from '../pages/page.service';
import { serveApiReference } from './api-reference';
import { compressAndValidate } from './compression';
import { shareAcrossOrigins } from './cross-origin';
import { badParameters, HttpProblem } from './http-problem';
import { ProblemFilter } from './problem.filter';
import { readerOf } from './reader';
import { storable } from './storable';

const LARGEST_BODY = 8 * 1024 * 1024;

export async function createHttpServer(
  directory: DynamicModule,
  settings: Settings,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    routerOptions: { ignoreTrailingSlash: true },
    trustProxy: settings.trustedProxies,
    bodyLimit: LARGEST_BODY,
    forceCloseConnections: true,
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      void problems.answer(error, request, reply),
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    ServerModule.on(directory, settings),
    adapter,
    { logger: ['error'], abortOnError: false },
  );
  const locales = app.get(Locales);
  const problems = new ProblemFilter(locales, settings, app.get(PageService));

  adapter.getInstance().addHook('onRequest', (request, reply, done) => {
    request.reader = readerOf(request, locales, settings);
    void reply
      .header('x-content-type-options', 'nosniff')
      .header('referrer-policy', 'strict-origin-when-cross-origin');
    if (!request.url.startsWith('/assets/')) void reply.header('cache-control', 'no-cache');
    if (request.url.startsWith('/api/')) void reply.header('vary', 'Accept-Language');
    if (!shareAcrossOrigins(request, reply)) done();
  });
  adapter.getInstance().addHook('preValidation', (request, _reply, done) => {
    if (/json/i.test(request.headers['content-type'] ?? '')) request.body = storable(request.body);
    done(
      request.url.startsWith('/api/') && /^[^?]*%00/.test(request.url)
        ? new HttpProblem(404, 'notFound')
        : undefined,
    );
  });
  // An upload stays a stream, which its route reads once the sender is known.
  adapter
    .getInstance()
    .addContentTypeParser('application/octet-stream', (_request, stream, done) => done(null, stream));
  await app.register(cookie);
  await compressAndValidate(app);
  app.useStaticAssets({
    root: join(app.get(Installation).web, 'client/assets'),
    prefix: '/assets/',
    preCompressed: true,
    immutable: true,
    maxAge: '365d',
  });
  app.useGlobalPipes(new StandardSchemaValidationPipe({ transform: true, exceptionFactory: badParameters }));
  app.useGlobalFilters(problems);
  serveApiReference(app);
  return app;
}
