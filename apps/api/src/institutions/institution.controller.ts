import {
  institutionListSchema,
  institutionQuerySchema,
  institutionViewSchema,
  languageQuerySchema,
  type InstitutionList,
  type InstitutionQuery,
  type InstitutionView,
  type LanguageQuery,
} from '@metroon/model';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ApiProblem } from '../http/api-reference';
import { CurrentReader, type Reader } from '../http/reader';
import { SearchService } from '../search/search.service';
import { InstitutionService } from './institution.service';
import { matchKey } from './match-keys';

@ApiTags('Institutions')
@ApiProblem(400, 'A parameter is not valid.')
@Controller('api/v1/institutions')
export class InstitutionController {
  constructor(
    private readonly institutions: InstitutionService,
    private readonly search: SearchService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Search the published institutions' })
  @ApiOkResponse({ description: 'One page of results.', standardSchema: institutionListSchema })
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: institutionQuerySchema }) query: InstitutionQuery,
  ): Promise<InstitutionList> {
    return this.search.list(reader, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'The whole public record, in all its languages' })
  @ApiOkResponse({ description: 'The record, with an `ETag`.', standardSchema: institutionViewSchema })
  @ApiProblem(404, 'No such record is published.')
  @ApiProblem(410, 'The record was removed.')
  async get(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: languageQuerySchema }) _query: LanguageQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<InstitutionView> {
    const view = await this.institutions.get(reader, id);
    // The view also changes with the reader's language and with the records that are related to it.
    void reply.header('etag', `"${view.version}-${matchKey(view)}"`);
    return view;
  }
}
