import { isGroup } from '@metroon/model';
import { Allow, AnyOrigin, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, HttpCode, Post, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { OaiService } from './oai.service';

/**
 * The arguments of the query string and the form. Repeated ones are kept, because OAI-PMH must report them as
 * an error.
 */
function argumentsOf({ url, headers, body }: FastifyRequest): [string, string][] {
  const isForm = /^application\/x-www-form-urlencoded/i.test(headers['content-type'] ?? '');
  const posted = Object.entries(isForm && isGroup(body) ? body : {}).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );
  return [...new URLSearchParams(/\?.*/s.exec(url)?.[0]), ...posted];
}

@ApiExcludeController()
@Allow('public')
@Controller('oai')
export class OaiController {
  constructor(private readonly oai: OaiService) {}

  @Get()
  async get(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const pieces = await this.oai.answer(reader, argumentsOf(request));
    await reply
      .type('text/xml; charset=utf-8')
      .header('x-robots-tag', 'noindex')
      .send(Readable.from(pieces, { objectMode: false }));
  }

  @Post()
  @HttpCode(200)
  @AnyOrigin()
  post(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.get(reader, request, reply);
  }
}
