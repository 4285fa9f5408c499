import { suggestionListSchema, suggestQuerySchema, type AnswerOf, type SuggestQuery } from '@metroon/model';
import { Allow, ApiProblem, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { SuggestService } from './suggest.service';

@ApiTags('Search')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1')
export class SuggestController {
  constructor(private readonly suggestions: SuggestService) {}

  @Get('suggest')
  @ApiOperation({ summary: 'Institutions, creators, fonds and towns for what has been typed so far' })
  @ApiOkResponse({
    description: 'The likeliest records first, and then towns.',
    standardSchema: suggestionListSchema,
  })
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: suggestQuerySchema }) { q }: SuggestQuery,
  ): Promise<AnswerOf<'GET /suggest'>> {
    return this.suggestions.list(reader, q);
  }
}
