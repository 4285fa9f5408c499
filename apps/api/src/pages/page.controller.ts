import { Locales } from '@metroon/locales';
import { searchPath } from '@metroon/model';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Allow } from '../access/allow';
import { HttpProblem } from '../http/http-problem';
import { CurrentReader, type Reader } from '../http/reader';
import { SiteService } from '../site/site.service';
import { PageService } from './page.service';
import { sendPage } from './send-page';

const RECORD_PAGES = new Map<string, 'institution' | 'description' | 'authority'>([
  ['institutions', 'institution'],
  ['descriptions', 'description'],
  ['authorities', 'authority'],
]);

const queryOf = ({ url }: FastifyRequest): string =>
  new URLSearchParams(url.replace(/^[^?]*/, '')).toString();

async function redirect(reply: FastifyReply, path: string, query: string): Promise<void> {
  await reply.header('vary', 'Accept-Language').redirect(query ? `${path}?${query}` : path, 302);
}

@ApiExcludeController()
@Allow('public')
@Controller()
export class PageController {
  constructor(
    private readonly pages: PageService,
    private readonly site: SiteService,
    private readonly locales: Locales,
  ) {}

  @Get()
  async home(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return redirect(reply, searchPath(await this.site.languageFor(reader)), queryOf(request));
  }

  @Get(['institutions/:id', 'descriptions/:id', 'authorities/:id'])
  async inAnyLanguage(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return redirect(
      reply,
      `/${await this.site.languageFor(reader)}${request.url.replace(/\?.*/, '')}`,
      queryOf(request),
    );
  }

  @Get(':lang')
  async search(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    // The page's form has the API's `openOn` as two fields.
    const query = new URLSearchParams(queryOf(request));
    const [day, time] = query.get('openOn')?.split('T') ?? [];
    if (day) {
      query.delete('openOn');
      query.set('day', day);
      if (time) query.set('time', time);
      return redirect(reply, searchPath(reader.interfaceLang), query.toString());
    }
    await sendPage(reply, await this.pages.search(reader, queryOf(request)));
  }

  @Get(':lang/:kind/:id')
  async record(
    @CurrentReader() reader: Reader,
    @Param() { kind, id }: Record<'kind' | 'id', string>,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    const page = RECORD_PAGES.get(kind);
    if (!page) throw new HttpProblem(404, 'notFound');
    await sendPage(reply, await this.pages[page](reader, id, queryOf(request)));
  }

  @Get(':lang/visit')
  async visitList(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.visitList(reader, queryOf(request)));
  }

  @Get([':lang/desk', ':lang/desk/*'])
  async desk(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.desk(reader, queryOf(request)));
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

  @Get(':lang/statistics')
  async statistics(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    this.assertLanguage(request);
    await sendPage(reply, await this.pages.statistics(reader));
  }

  private assertLanguage({ params }: FastifyRequest): void {
    if (!this.locales.languages.includes((params as { lang: string }).lang))
      throw new HttpProblem(404, 'notFound');
  }
}
