import { statisticsSchema, type AnswerOf, type Statistics } from '@metroon/model';
import { Allow, CurrentActor, CurrentReader, type Actor, type Reader } from '@metroon/platform';
import { Controller, Get, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { statisticsCsv } from './statistics-csv';
import { StatisticsService } from './statistics.service';

async function sendCsv(reply: FastifyReply, statistics: Statistics): Promise<void> {
  await reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', 'attachment; filename="statistics.csv"')
    .send(statisticsCsv(statistics));
}

@ApiTags('Statistics')
@Controller('api/v1')
export class StatisticsController {
  constructor(private readonly statistics: StatisticsService) {}

  @Get('statistics')
  @Allow('public')
  @ApiOperation({ summary: 'Count the published institutions and what they hold' })
  @ApiOkResponse({ description: 'The totals and their breakdowns.', standardSchema: statisticsSchema })
  getPublic(@CurrentReader() reader: Reader): Promise<Statistics> {
    return this.statistics.getPublic(reader);
  }

  @Get('statistics.csv')
  @Allow('public')
  @ApiOperation({ summary: 'The public statistics as CSV' })
  async getPublicCsv(@CurrentReader() reader: Reader, @Res() reply: FastifyReply): Promise<void> {
    await sendCsv(reply, await this.statistics.getPublic(reader));
  }

  @Get('desk/statistics')
  @Allow('registrar')
  @ApiOperation({ summary: "Count a registrar's scope, drafts included" })
  @ApiOkResponse({ description: 'The totals and their breakdowns.', standardSchema: statisticsSchema })
  getInScope(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/statistics'>> {
    return this.statistics.getInScope(actor);
  }

  @Get('desk/statistics.csv')
  @Allow('registrar')
  @ApiOperation({ summary: "A registrar's statistics as CSV" })
  async getInScopeCsv(@CurrentActor() actor: Actor, @Res() reply: FastifyReply): Promise<void> {
    await sendCsv(reply, await this.statistics.getInScope(actor));
  }
}
