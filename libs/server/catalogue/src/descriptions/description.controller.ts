import {
  descriptionListSchema,
  descriptionQuerySchema,
  descriptionViewSchema,
  languageQuerySchema,
  type AnswerOf,
  type DescriptionQuery,
  type LanguageQuery,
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
import { DescriptionService } from './description.service';

@ApiTags('Descriptions')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1/descriptions')
export class DescriptionController {
  constructor(private readonly descriptions: DescriptionService) {}

  @Get()
  @ApiList(
    'Search the units of description at every level, or list the children of one',
    descriptionListSchema,
  )
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: descriptionQuerySchema }) query: DescriptionQuery,
  ): Promise<AnswerOf<'GET /descriptions'>> {
    return this.descriptions.list(reader, query);
  }

  @Get(':id')
  @ApiRecord('One unit, with what it inherits', descriptionViewSchema)
  async get(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: languageQuerySchema }) _query: LanguageQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'GET /descriptions/:id'>> {
    return withEtag(reply, await this.descriptions.get(reader, id));
  }
}
