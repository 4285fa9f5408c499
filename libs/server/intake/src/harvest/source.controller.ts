import {
  harvestRequestSchema,
  sourceInputSchema,
  type AnswerOf,
  type HarvestRequest,
  type SourceInput,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { SourceService } from './source.service';

@ApiTags('Harvesting')
@Allow('registrar')
@Controller('api/v1/desk/sources')
export class SourceController {
  constructor(private readonly sources: SourceService) {}

  @Get()
  @ApiOperation({ summary: 'The OAI-PMH sources in scope, each with its latest run' })
  list(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/sources'>> {
    return this.sources.list(actor);
  }

  @Post()
  @ApiOperation({ summary: 'Add a source, and start to harvest it' })
  create(
    @CurrentActor() actor: Actor,
    @Body({ schema: sourceInputSchema }) input: SourceInput,
  ): Promise<AnswerOf<'POST /desk/sources'>> {
    return this.sources.save(actor, undefined, input);
  }

  @Get(':id')
  @ApiOperation({ summary: 'A source with its last runs and their problems' })
  get(@CurrentActor() actor: Actor, @Param('id') id: string): Promise<AnswerOf<'GET /desk/sources/:id'>> {
    return this.sources.get(actor, id);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Change a source. It is then harvested with the sender’s rights' })
  update(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: sourceInputSchema }) input: SourceInput,
  ): Promise<AnswerOf<'PUT /desk/sources/:id'>> {
    return this.sources.save(actor, id, input);
  }

  @Post(':id/run')
  @HttpCode(202)
  @ApiOperation({ summary: 'Start a run' })
  run(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: harvestRequestSchema }) request: HarvestRequest,
  ): Promise<AnswerOf<'POST /desk/sources/:id/run'>> {
    return this.sources.run(actor, id, request);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Stop harvesting a source. Its records stay' })
  remove(@CurrentActor() actor: Actor, @Param('id') id: string): Promise<void> {
    return this.sources.remove(actor, id);
  }
}
