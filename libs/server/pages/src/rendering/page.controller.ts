import { DirectoryProfileService } from '@metroon/desk';
import { alternatesOf, DocumentService, formatAskedFor } from '@metroon/exchange';
import { Locales } from '@metroon/locales';
import { searchPath, type RecordKind } from '@metroon/model';
import {
  Allow,
  CurrentReader,
  HttpProblem,
  ProgramProblemFilter,
  sendPage,
  type Reader,
} from '@metroon/platform';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PageService } from './page.service';

const RECORD_PAGES = new Map<string, RecordKind>([
  ['institutions', 'institution'],
  ['descriptions', 'description'],
  ['authorities', 'authority'],
]);

const queryOf = ({ url }: FastifyRequest): string =>
  new URLSearchParams(url.replace(/^[^?]*/, '')).toString();

async function redirect(reply: FastifyReply, path: string, query: string): Promise<void> {
  const vary = [reply.getHeader('vary'), 'Accept-Language'].filter(Boolean).join(', ');
  await reply.header('vary', vary).redirect(query ? `${path}?${query}` : path, 302);
}

@ApiExcludeController()
@Allow('public')
@Controller()
export class PageController {
  constructor(
    private readonly pages: PageService,
    private readonly site: DirectoryProfileService,
    private readonly locales: Locales,
    private readonly documents: DocumentService,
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
    @Param('id') id: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const kind = RECORD_PAGES.get(request.routeOptions.url?.split('/')[1] ?? '');
    if (kind && (await this.answerWithData(reader, kind, id, request, reply))) return;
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
    if (await this.answerWithData(reader, page, id, request, reply)) return;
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

  /** False where the client wants the page. */
  private async answerWithData(
    reader: Reader,
    kind: RecordKind,
    id: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<boolean> {
    void reply.headers({ vary: 'Accept', link: alternatesOf(reader.origin, kind, id) });
    try {
      const format = formatAskedFor(request);
      if (!format) return false;
      const document = await this.documents.get(reader.origin, format, kind, id);
      if (!document) {
        // The page knows whether the record was merged or removed.
        await this.pages[kind](reader, id, '');
        throw new HttpProblem(404, 'noSuchRecord');
      }
      await reply.type(document.type).send(document.text);
    } catch (error) {
      if (!(error instanceof HttpProblem)) throw error;
      await new ProgramProblemFilter(this.locales).answer(error, reader, reply);
    }
    return true;
  }

  private assertLanguage({ params }: FastifyRequest): void {
    if (!this.locales.languages.includes((params as { lang: string }).lang))
      throw new HttpProblem(404, 'notFound');
  }
}
