import { AuthorityService, DescriptionService, InstitutionService } from '@metroon/catalogue';
import {
  authorityQuerySchema,
  descriptionQuerySchema,
  filterSchema,
  languageQuerySchema,
  type RecordKind,
} from '@metroon/model';
import { Allow, ApiProblem, CurrentReader, RateLimits, type Reader } from '@metroon/platform';
import { applyDecorators, Controller, Get, Ip, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { DownloadService } from './download.service';
import { SearchSelectionService } from './search-selection.service';

const format = z.string().max(40).meta({ description: 'As for `metroon export --format`.' });
const paging = { limit: true, cursor: true } as const;
const recordQuery = languageQuerySchema.extend({ format });
const institutionsQuery = filterSchema.extend({ format });
const descriptionsQuery = descriptionQuerySchema.omit({ ...paging, offset: true }).extend({ format });
const authoritiesQuery = authorityQuerySchema.omit(paging).extend({ format });

type RecordQuery = z.infer<typeof recordQuery>;

/** The rate limit per IP address. Exports of fewer records are not counted. */
const LARGE_EXPORTS = { records: 100, most: 60, minutes: 10 };

const ApiExport = (summary: string): MethodDecorator =>
  applyDecorators(ApiOperation({ summary }), ApiOkResponse({ description: 'A file, or several as a ZIP.' }));

@ApiTags('Export')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1')
export class ExportController {
  constructor(
    private readonly downloads: DownloadService,
    private readonly selections: SearchSelectionService,
    private readonly limits: RateLimits,
    private readonly institutions: InstitutionService,
    private readonly descriptions: DescriptionService,
    private readonly authorities: AuthorityService,
  ) {}

  @Get('export/institutions')
  @ApiExport('Export every institution that a search finds')
  async foundInstitutions(
    @CurrentReader() reader: Reader,
    @Query({ schema: institutionsQuery }) query: z.infer<typeof institutionsQuery>,
    @Ip() ip: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendFound(
      reader,
      reply,
      ip,
      'institution',
      query,
      await this.selections.institutions(reader.lang, query),
    );
  }

  @Get('export/descriptions')
  @ApiExport('Export every finding aid in which a search finds a unit')
  async foundDescriptions(
    @CurrentReader() reader: Reader,
    @Query({ schema: descriptionsQuery }) query: z.infer<typeof descriptionsQuery>,
    @Ip() ip: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendFound(reader, reply, ip, 'description', query, await this.selections.descriptions(query));
  }

  @Get('export/authorities')
  @ApiExport('Export every creator that a search finds')
  async foundAuthorities(
    @CurrentReader() reader: Reader,
    @Query({ schema: authoritiesQuery }) query: z.infer<typeof authoritiesQuery>,
    @Ip() ip: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendFound(reader, reply, ip, 'authority', query, await this.selections.authorities(query));
  }

  @Get('institutions/:id/export')
  @ApiExport('Export one institution')
  async institution(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: recordQuery }) query: RecordQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendOne(reader, reply, 'institution', query, await this.institutions.getPublished(id));
  }

  @Get('descriptions/:id/export')
  @ApiExport('Export one unit with all below it')
  async description(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: recordQuery }) query: RecordQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendOne(reader, reply, 'description', query, await this.descriptions.get(reader, id));
  }

  @Get('authorities/:id/export')
  @ApiExport('Export one creator')
  async authority(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: recordQuery }) query: RecordQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendOne(reader, reply, 'authority', query, await this.authorities.get(reader, id));
  }

  private async sendFound(
    reader: Reader,
    reply: FastifyReply,
    ip: string,
    kind: RecordKind,
    query: RecordQuery,
    ids: string[],
  ): Promise<void> {
    const chosen = this.downloads.formatNamed(kind, query.format);
    const { records, most, minutes } = LARGE_EXPORTS;
    if (ids.length > records) await this.limits.hit(`export ${ip}`, most, minutes);
    await this.downloads.send(reader, reply, { format: chosen, kind, ids });
  }

  private sendOne(
    reader: Reader,
    reply: FastifyReply,
    kind: RecordKind,
    query: RecordQuery,
    { id }: { id: string },
  ): Promise<void> {
    return this.downloads.send(reader, reply, {
      format: this.downloads.formatNamed(kind, query.format),
      kind,
      ids: [id],
      alone: true,
    });
  }
}
