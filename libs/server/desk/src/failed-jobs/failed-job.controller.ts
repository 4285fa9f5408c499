import { failedJobQuerySchema, type AnswerOf, type FailedJobQuery } from '@metroon/model';
import { Allow, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { FailedJobService } from './failed-job.service';

const ID = { schema: z.string().regex(/^\d{1,18}$/) };

@ApiTags('Service')
@Allow('admin')
@Controller('api/v1/desk/failed-jobs')
export class FailedJobController {
  constructor(private readonly jobs: FailedJobService) {}

  @Get()
  @ApiOperation({ summary: 'The mails, imports and harvests that have failed for good, the latest first' })
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: failedJobQuerySchema }) query: FailedJobQuery,
  ): Promise<AnswerOf<'GET /desk/failed-jobs'>> {
    return this.jobs.list(reader, query);
  }

  @Post('retry')
  @ApiOperation({ summary: 'Try every failed job again' })
  @HttpCode(204)
  retryAll(): Promise<void> {
    return this.jobs.retryAll();
  }

  @Post(':id/retry')
  @ApiOperation({ summary: 'Try a failed job again' })
  @HttpCode(204)
  retry(@Param('id', ID) id: string): Promise<void> {
    return this.jobs.retry(id);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Discard a failed job' })
  @HttpCode(204)
  remove(@Param('id', ID) id: string): Promise<void> {
    return this.jobs.remove(id);
  }
}
