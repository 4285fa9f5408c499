import {
  geocodeQuerySchema,
  hoursPreviewRequestSchema,
  type AnswerOf,
  type GeocodeQuery,
  type HoursPreviewRequest,
} from '@metroon/model';
import { Allow, ApiProblem, CurrentReader, type Reader } from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { GeocoderService } from './geocoder.service';
import { HoursPreviewService } from './hours-preview.service';

@ApiTags('Editing')
@Controller('api/v1/desk')
export class SiteEditingController {
  constructor(
    private readonly hours: HoursPreviewService,
    private readonly geocoder: GeocoderService,
  ) {}

  @Post('hours-preview')
  @Allow('archivist')
  @HttpCode(200)
  @ApiOperation({ summary: 'The days of a schedule that is not saved yet' })
  preview(
    @CurrentReader() reader: Reader,
    @Body({ schema: hoursPreviewRequestSchema }) request: HoursPreviewRequest,
  ): AnswerOf<'POST /desk/hours-preview'> {
    return this.hours.preview(reader, request);
  }

  @Get('geocode')
  @Allow('archivist')
  @ApiOperation({ summary: "Street addresses, from the operator's geocoder" })
  @ApiProblem(404, 'No geocoder is set up.')
  @ApiProblem(429, 'Others are waiting for it.')
  @ApiProblem(502, 'It did not answer.')
  geocode(
    @CurrentReader() reader: Reader,
    @Query({ schema: geocodeQuerySchema }) { q }: GeocodeQuery,
  ): Promise<AnswerOf<'GET /desk/geocode'>> {
    return this.geocoder.search(reader, q);
  }
}
