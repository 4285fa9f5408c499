import {
  duplicateQuerySchema,
  mergeAddressSchema,
  mergeRequestSchema,
  pairAddressSchema,
  pairSchema,
  type AnswerOf,
  type DuplicateQuery,
  type MergeRequest,
  type Pair,
  type PairAddress,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { DuplicateService } from './duplicate.service';
import { MergeService } from './merge.service';
import { UndoMergeService } from './undo-merge.service';

@ApiTags('Duplicates')
@Allow('registrar')
@Controller('api/v1/desk')
export class DuplicateController {
  constructor(
    private readonly duplicates: DuplicateService,
    private readonly merges: MergeService,
    private readonly undoing: UndoMergeService,
  ) {}

  @Get('duplicates')
  @ApiOperation({
    summary: 'Pairs of records that are likely to be one',
    description: 'Each call carries the search on. Ask again until `unchecked` is 0.',
  })
  list(
    @CurrentActor() actor: Actor,
    @Query({ schema: duplicateQuerySchema }) query: DuplicateQuery,
  ): Promise<AnswerOf<'GET /desk/duplicates'>> {
    return this.duplicates.list(actor, query);
  }

  @Post('distinct-pairs')
  @HttpCode(204)
  @ApiOperation({ summary: 'Say that two records are not duplicates' })
  markDistinct(@CurrentActor() actor: Actor, @Body({ schema: pairSchema }) pair: Pair): Promise<void> {
    return this.duplicates.markDistinct(actor, pair);
  }

  @Get('distinct-pairs')
  @ApiOperation({ summary: 'The pairs that are marked as not being duplicates, the latest first' })
  listDistinct(
    @CurrentActor() actor: Actor,
    @Query({ schema: duplicateQuerySchema }) query: DuplicateQuery,
  ): Promise<AnswerOf<'GET /desk/distinct-pairs'>> {
    return this.duplicates.listDistinct(actor, query);
  }

  @Delete('distinct-pairs/:kind/:first/:second')
  @HttpCode(204)
  @ApiOperation({ summary: 'Take back that two records are not duplicates' })
  unmarkDistinct(
    @CurrentActor() actor: Actor,
    @Param({ schema: pairAddressSchema }) pair: PairAddress,
  ): Promise<void> {
    return this.duplicates.unmarkDistinct(actor, pair);
  }

  @Get('merges')
  @ApiOperation({ summary: 'The latest merges' })
  listMerges(
    @CurrentActor() actor: Actor,
    @Query({ schema: duplicateQuerySchema.pick({ kind: true }) }) { kind }: DuplicateQuery,
  ): Promise<AnswerOf<'GET /desk/merges'>> {
    return this.merges.list(actor, kind);
  }

  @Post('merges')
  @ApiOperation({ summary: 'Merge one record into another' })
  merge(
    @CurrentActor() actor: Actor,
    @Body({ schema: mergeRequestSchema }) request: MergeRequest,
  ): Promise<AnswerOf<'POST /desk/merges'>> {
    return this.merges.create(actor, request);
  }

  @Delete('merges/:id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Undo a merge' })
  undo(
    @CurrentActor() actor: Actor,
    @Param({ schema: mergeAddressSchema }) { id }: { id: number },
  ): Promise<void> {
    return this.undoing.undo(actor, id);
  }
}
