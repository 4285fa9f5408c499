import { Locales } from '@metroon/locales';
import { LIMITS, type ProblemDetails } from '@metroon/model';
import { PageService } from '@metroon/pages';
import { HttpProblem, isOutage, Moved, readerOf, Replay, sendPage, Settings } from '@metroon/platform';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';

const FOR_PROGRAMS = /^\/(api|assets|basemap|healthz|livez|readyz|metrics|sitemap|oai\b|reconcile\b)/;
const RETRY_SECONDS = 30;

function asProblem(error: unknown): HttpProblem {
  if (error instanceof HttpProblem) return error;
  // The address does not hold the merged record's id, so a redirect would lead back to itself.
  if (error instanceof Moved) return new HttpProblem(410, 'recordRemoved');
  if (isOutage(error)) return new HttpProblem(503, 'unavailable');
  const status =
    error instanceof HttpException
      ? error.getStatus()
      : ((error as { statusCode?: number }).statusCode ?? 500);
  if (status === 413) return new HttpProblem(status, 'bodyTooLarge', { megabytes: LIMITS.jsonMegabytes });
  if (status < 500) return new HttpProblem(status, status === 404 ? 'notFound' : 'badRequest');
  return new HttpProblem(500, 'internal');
}

/** Answers a program with RFC 9457 problem details, and a visitor with a page. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly locales: Locales,
    private readonly settings: Settings,
    private readonly pages: PageService,
  ) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const http = host.switchToHttp();
    await this.answer(error, http.getRequest(), http.getResponse());
  }

  async answer(error: unknown, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    // A merge can be undone, so browsers must not remember the redirect.
    if (error instanceof Moved && request.url.includes(error.from))
      return reply
        .header('cache-control', 'no-cache')
        .redirect(request.url.replace(error.from, error.to), 301);
    if (error instanceof Replay) return error.sendTo(reply);
    const problem = asProblem(error);
    const { status } = problem;
    if (status >= 500) request.failure = error;
    const reader = readerOf(request, this.locales, this.settings);
    const detail = this.locales.translator(reader.interfaceLang)(problem);
    void reply.status(status).header('cache-control', 'no-store');
    if (status === 503) void reply.header('retry-after', RETRY_SECONDS);
    if (FOR_PROGRAMS.test(request.url)) {
      const body: ProblemDetails = {
        type: 'about:blank',
        title: STATUS_CODES[status] ?? '',
        status,
        detail,
        field: problem.values.field?.toString(),
      };
      return reply.type('application/problem+json').send(JSON.stringify(body));
    }
    return sendPage(reply, await this.pages.error(reader, status, detail));
  }
}
