import {
  authorityListSchema,
  authorityQuerySchema,
  authorityViewSchema,
  languageQuerySchema,
  type AnswerOf,
  type AuthorityQuery,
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
import { AuthorityService } from './authority.service';

@ApiTags('Creators')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1/authorities')
export class AuthorityController {
  constructor(private readonly authorities: AuthorityService) {}

  @Get()
  @ApiList('Search the authority records by any of their names', authorityListSchema)
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: authorityQuerySchema }) query: AuthorityQuery,
  ): Promise<AnswerOf<'GET /authorities'>> {
    return this.authorities.list(reader, query);
  }

  @Get(':id')
  @ApiRecord('One creator, with its relations and the holders of its material', authorityViewSchema)
  async get(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Query({ schema: languageQuerySchema }) _query: LanguageQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'GET /authorities/:id'>> {
    return withEtag(reply, await this.authorities.get(reader, id));
  }
}
