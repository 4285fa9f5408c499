import {
  instantQuerySchema,
  institutionListSchema,
  institutionQuerySchema,
  institutionViewSchema,
  type AnswerOf,
  type InstantQuery,
  type InstitutionQuery,
} from '@metroon/model';
import {
  Allow,
  ApiList,
  ApiProblem,
  ApiRecord,
  CurrentReader,
  withEtag,
  type Reader,
} from '@metroon/platform';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { InstitutionService } from './institution.service';
import { SearchService } from './search.service';

@ApiTags('Institutions')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1/institutions')
export class InstitutionController {
  constructor(
    private readonly institutions: InstitutionService,
    private readonly search: SearchService,
  ) {}

  @Get()
  @ApiList('Search the published institutions', institutionListSchema)
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: institutionQuerySchema }) query: InstitutionQuery,
  ): Promise<AnswerOf<'GET /institutions'>> {
    return this.search.list(reader, query);
  }

  @Get(':id')
  @ApiRecord('The whole public record, in all its languages', institutionViewSchema)
  async get(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: instantQuerySchema }) query: InstantQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'GET /institutions/:id'>> {
    return withEtag(reply, await this.institutions.get(reader, id, query));
  }
}
