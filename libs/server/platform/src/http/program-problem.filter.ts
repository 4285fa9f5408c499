import { Locales } from '@metroon/locales';
import type { ProblemDetails } from '@metroon/model';
import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { HttpProblem } from './http-problem';
import type { Reader } from './reader';

/** RFC 9457 problem details for a program that calls an address outside `/api`. */
@Catch(HttpProblem)
export class ProgramProblemFilter implements ExceptionFilter {
  constructor(private readonly locales: Locales) {}

  async catch(problem: HttpProblem, host: ArgumentsHost): Promise<void> {
    const http = host.switchToHttp();
    await this.answer(problem, http.getRequest<FastifyRequest>().reader, http.getResponse());
  }

  async answer(problem: HttpProblem, reader: Reader | undefined, reply: FastifyReply): Promise<void> {
    const { status } = problem;
    const detail = this.locales.translator(reader?.interfaceLang ?? '')(problem);
    const body: ProblemDetails = { type: 'about:blank', title: STATUS_CODES[status] ?? '', status, detail };
    await reply
      .status(status)
      .header('cache-control', 'no-store')
      .type('application/problem+json')
      .send(JSON.stringify(body));
  }
}
