import {
  mapQuerySchema,
  mapViewSchema,
  townListSchema,
  townQuerySchema,
  type AnswerOf,
  type MapQuery,
  type TownQuery,
} from '@metroon/model';
import { Allow, ApiProblem, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { MapService } from './map.service';

@ApiTags('Map')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1')
export class MapController {
  constructor(private readonly map: MapService) {}

  @Get('map')
  @ApiOperation({ summary: 'The sites of a search, clustered for a zoom level' })
  @ApiOkResponse({ description: 'GeoJSON.', standardSchema: mapViewSchema })
  view(
    @CurrentReader() reader: Reader,
    @Query({ schema: mapQuerySchema }) query: MapQuery,
  ): Promise<AnswerOf<'GET /map'>> {
    return this.map.view(reader, query);
  }

  @Get('towns')
  @ApiOperation({ summary: 'Towns from the bundled gazetteer, to search near' })
  @ApiOkResponse({ description: 'The likeliest first.', standardSchema: townListSchema })
  towns(
    @CurrentReader() reader: Reader,
    @Query({ schema: townQuerySchema }) query: TownQuery,
  ): AnswerOf<'GET /towns'> {
    return this.map.towns(reader, query.q);
  }
}
