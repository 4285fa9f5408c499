import { isGroup } from '@metroon/model';
import {
  Allow,
  AnyOrigin,
  ApiProblem,
  CurrentReader,
  HttpProblem,
  ProgramProblemFilter,
  sendPage,
  type Reader,
} from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Param, Post, Query, Res, UseFilters } from '@nestjs/common';
import { ApiConsumes, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { EntityPageService } from './entity-page.service';
import { ManifestService } from './manifest.service';
import { callSchema, proposalSchema, readBatch, readExtension, suggestSchema } from './protocol';
import { ReconcileService } from './reconcile.service';

type Call = z.infer<typeof callSchema>;
type Suggestion = z.infer<typeof suggestSchema>;

/** As JSON, or as JSONP. The schemas let nothing but the name of a function be a callback. */
async function send(
  reply: FastifyReply,
  { callback }: Pick<Call, 'callback'>,
  answer: object,
): Promise<void> {
  void reply.header('vary', 'Accept-Language');
  if (callback)
    await reply.type('text/javascript; charset=utf-8').send(`${callback}(${JSON.stringify(answer)})`);
  else await reply.send(answer);
}

@ApiTags('Reconciliation')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@UseFilters(ProgramProblemFilter)
@Controller('reconcile')
export class ReconcileController {
  constructor(
    private readonly reconciliation: ReconcileService,
    private readonly manifests: ManifestService,
    private readonly pages: EntityPageService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Match names (`queries`), fetch values (`extend`), or read the manifest' })
  async get(
    @CurrentReader() reader: Reader,
    @Query({ schema: callSchema }) query: Call,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, query, await this.answer(reader, query));
  }

  @Post()
  @AnyOrigin()
  @HttpCode(200)
  @ApiConsumes('application/x-www-form-urlencoded', 'application/json')
  @ApiOperation({ summary: 'The same, with `queries` or `extend` in the body' })
  async post(
    @CurrentReader() reader: Reader,
    @Query({ schema: callSchema }) query: Call,
    @Body() body: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { queries = query.queries, extend = query.extend } = isGroup(body) ? body : {};
    if (body && !queries && !extend) throw new HttpProblem(400, 'badField', { field: 'queries' });
    await send(reply, query, await this.answer(reader, { queries, extend }));
  }

  @Get('suggest/entity')
  @ApiOperation({ summary: 'Suggest institutions and creators' })
  async entities(
    @CurrentReader() reader: Reader,
    @Query({ schema: suggestSchema }) query: Suggestion,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, query, await this.reconciliation.suggest(reader, query));
  }

  @Get('suggest/type')
  @ApiOperation({ summary: 'Suggest types' })
  types(
    @CurrentReader() reader: Reader,
    @Query({ schema: suggestSchema }) query: Suggestion,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return send(reply, query, this.manifests.suggestTypes(reader, query));
  }

  @Get('suggest/property')
  @ApiOperation({ summary: 'Suggest properties' })
  properties(
    @CurrentReader() reader: Reader,
    @Query({ schema: suggestSchema }) query: Suggestion,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return send(reply, query, this.manifests.suggestProperties(reader, query));
  }

  @Get('properties')
  @ApiOperation({ summary: 'List the properties whose values can be fetched' })
  proposals(
    @CurrentReader() reader: Reader,
    @Query({ schema: proposalSchema }) query: z.infer<typeof proposalSchema>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return send(reply, query, this.manifests.proposeProperties(reader, query));
  }

  @Get('preview/:id')
  @ApiOperation({ summary: 'Show a candidate in a few lines of HTML' })
  async preview(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendPage(reply.header('vary', 'Accept-Language'), await this.pages.preview(reader, id));
  }

  @Get('entities/:id')
  @ApiOperation({ summary: "Redirect to a candidate's permanent address" })
  async view(@Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
    await reply.redirect(await this.pages.pathOf(id), 303);
  }

  private answer(
    reader: Reader,
    { queries, extend }: { queries?: unknown; extend?: unknown },
  ): Promise<object> {
    if (queries !== undefined) return this.reconciliation.reconcile(reader, readBatch(queries));
    return extend === undefined
      ? this.manifests.manifest(reader)
      : this.reconciliation.extend(reader, readExtension(extend));
  }
}
