import {
  importSettingsSchema,
  LIMITS,
  uploadQuerySchema,
  type AnswerOf,
  type ImportSettings,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiConsumes, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readUpload } from './read-upload';
import { UploadService } from './upload.service';

@ApiTags('Imports')
@Allow('registrar')
@Controller('api/v1/desk/uploads')
export class UploadController {
  constructor(private readonly uploads: UploadService) {}

  @Post()
  @ApiOperation({ summary: `Store a file of up to ${LIMITS.uploadMegabytes} MB for importing` })
  @ApiConsumes('application/octet-stream')
  async create(
    @CurrentActor() actor: Actor,
    @Query({ schema: uploadQuerySchema }) { name }: { name: string },
    @Req() request: FastifyRequest,
  ): Promise<AnswerOf<'POST /desk/uploads'>> {
    return this.uploads.create(actor, name, await readUpload(request));
  }

  @Get(':id')
  @ApiOperation({ summary: 'Its progress, and the report of its latest preview or import' })
  get(@CurrentActor() actor: Actor, @Param('id') id: string): Promise<AnswerOf<'GET /desk/uploads/:id'>> {
    return this.uploads.get(actor, id);
  }

  @Post(':id/preview')
  @HttpCode(202)
  @ApiOperation({ summary: 'Start a dry run' })
  preview(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: importSettingsSchema }) settings: ImportSettings,
  ): Promise<AnswerOf<'POST /desk/uploads/:id/preview'>> {
    return this.uploads.start(actor, id, 'previewing', settings);
  }

  @Post(':id/run')
  @HttpCode(202)
  @ApiOperation({ summary: 'Start the import' })
  run(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: importSettingsSchema }) settings: ImportSettings,
  ): Promise<AnswerOf<'POST /desk/uploads/:id/run'>> {
    return this.uploads.start(actor, id, 'importing', settings);
  }

  @Get(':id/problems.csv')
  @ApiOperation({ summary: 'Every problem, beside the cells of its row' })
  @ApiProduces('text/csv')
  async problems(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const csv = await this.uploads.problemsAsCsv(actor, id);
    void reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', 'attachment; filename="problems.csv"');
    return csv;
  }
}
