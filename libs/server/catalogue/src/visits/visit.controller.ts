import { Locales } from '@metroon/locales';
import { hoursQuerySchema, intervalListSchema, type HoursQuery, type IntervalList } from '@metroon/model';
import { Allow, ApiProblem, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Header, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { DAYS_AHEAD, VisitService } from '../hours/visit.service';
import { InstitutionService } from '../institutions/institution.service';
import { calendarOf, vCardOf } from './downloads';

@ApiTags('Visits')
@ApiProblem(404, 'No such institution is published.')
@Allow('public')
@Controller('api/v1/institutions/:id')
export class VisitController {
  constructor(
    private readonly institutions: InstitutionService,
    private readonly visits: VisitService,
    private readonly locales: Locales,
  ) {}

  @Get('hours')
  @ApiOperation({ summary: 'The intervals of each site and service between two dates' })
  @ApiOkResponse({ description: 'In order of their start.', standardSchema: intervalListSchema })
  @ApiProblem(400, 'A date is not valid, or the two are too far apart.')
  async hours(
    @Param('id') id: string,
    @Query({ schema: hoursQuerySchema }) query: HoursQuery,
  ): Promise<IntervalList> {
    return this.visits.intervals((await this.institutions.getPublished(id)).record, query);
  }

  @Get('hours.ics')
  @ApiOperation({ summary: `The hours and closures of the next ${DAYS_AHEAD} days, as an iCalendar feed` })
  @ApiProduces('text/calendar')
  @Header('content-type', 'text/calendar; charset=utf-8')
  async calendar(@CurrentReader() reader: Reader, @Param('id') id: string): Promise<string> {
    const institution = await this.institutions.get(reader, id);
    const intervals = this.visits.intervals(
      (await this.institutions.getPublished(id)).record,
      {},
      DAYS_AHEAD,
    );
    return calendarOf(reader, institution, intervals, this.locales.translator(reader.interfaceLang));
  }

  @Get('contact.vcf')
  @ApiOperation({ summary: 'The addresses and contacts, as a vCard' })
  @ApiProduces('text/vcard')
  @Header('content-type', 'text/vcard; charset=utf-8')
  async vCard(@CurrentReader() reader: Reader, @Param('id') id: string): Promise<string> {
    return vCardOf(
      reader,
      await this.institutions.get(reader, id),
      this.locales.translator(reader.interfaceLang),
    );
  }
}
