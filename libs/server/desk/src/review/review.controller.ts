import {
  decisionSchema,
  queueQuerySchema,
  reviewRuleSchema,
  suggestionSchema,
  type AnswerOf,
  type Decision,
  type QueueQuery,
  type ReviewRule,
  type Suggestion,
} from '@metroon/model';
import { Allow, CurrentActor, CurrentReader, itemList, type Actor, type Reader } from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Ip, Param, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { ReviewRuleService } from '../proposals/review-rule.service';
import { SubmissionService } from '../proposals/submission.service';
import { QueueService } from './queue.service';

@ApiTags('Review')
@Controller('api/v1')
export class ReviewController {
  constructor(
    private readonly queue: QueueService,
    private readonly submissions: SubmissionService,
    private readonly rules: ReviewRuleService,
  ) {}

  @Post('suggestions')
  @Allow('public')
  @ApiOperation({ summary: 'Suggest a correction, propose a missing institution or claim an entry' })
  @HttpCode(202)
  suggest(
    @CurrentReader() reader: Reader,
    @Body({ schema: suggestionSchema }) body: Suggestion,
    @Ip() client: string,
  ): Promise<void> {
    return this.submissions.suggest(reader, body, client);
  }

  @Get('desk/proposals')
  @Allow('archivist')
  @ApiOperation({ summary: 'What you may decide on, and what you have submitted' })
  list(
    @CurrentActor() actor: Actor,
    @Query({ schema: queueQuerySchema }) query: QueueQuery,
  ): Promise<AnswerOf<'GET /desk/proposals'>> {
    return this.queue.list(actor, query);
  }

  @Post('desk/proposals/:id/decision')
  @Allow('registrar')
  @ApiOperation({ summary: 'Approve, or return with a comment' })
  @HttpCode(200)
  decide(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: decisionSchema }) body: Decision,
  ): Promise<AnswerOf<'POST /desk/proposals/:id/decision'>> {
    return this.queue.decide(actor, id, body);
  }

  @Get('desk/review-rules')
  @Allow('registrar')
  @ApiOperation({ summary: 'Where archivists submit for review, and where they publish directly' })
  async listRules(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/review-rules'>> {
    return itemList(await this.rules.list(actor));
  }

  @Put('desk/review-rules')
  @Allow('registrar')
  @ApiOperation({ summary: 'Set or remove the rule of a country or an institution' })
  @HttpCode(204)
  putRule(@CurrentActor() actor: Actor, @Body({ schema: reviewRuleSchema }) body: ReviewRule): Promise<void> {
    return this.rules.put(actor, body);
  }
}
