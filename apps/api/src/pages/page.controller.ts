import { Locales } from '@metroon/locales';
import { institutionPath, searchPath } from '@metroon/model';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HttpProblem } from '../http/http-problem';
import { CurrentReader, type Reader } from '../http/reader';
import { PageService } from './page.service';
import { sendPage } from './send-page';

const queryOf = ({ url }: FastifyRequest): string =>
  new URLSearchParams(url.replace(/^[^?]*/, '')).toString();

async function redirect(reply: FastifyReply, path: string, query: string): Promise<void> {
  await reply.header('vary', 'Accept-Language').redirect(query ? `${path}?${query}` : path, 302);
}

@ApiExcludeController()
@Controller()
export class PageController {
  constructor(
    private readonly pages: PageService,
    private readonly locales: Locales,
  ) {}

  @Get()
  home(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return redirect(reply, searchPath(reader.interfaceLang), queryOf(request));
  }

  @Get('institutions/:id')
  inAnyLanguage(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return redirect(reply, institutionPath(reader.interfaceLang, encodeURIComponent(id)), '');
  }

  @Get(':lang')
  async search(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.search(reader, queryOf(request)));
  }

  @Get(':lang/institutions/:id')
  async institution(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.institution(reader, id, queryOf(request)));
  }

  @Get(':lang/about')
  async about(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.about(reader));
  }

  private assertLanguage({ params }: FastifyRequest): void {
    if (!this.locales.languages.includes((params as { lang: string }).lang))
      throw new HttpProblem(404, 'notFound');
  }
}
