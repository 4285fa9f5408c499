import { codeSchema, requirementSchema, type AnswerOf, type CodeEntry } from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Req } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { BeforeEnrolment, SessionOnly } from './route-marks';
import { RequirementService } from './second-factor/requirement.service';
import { SecondFactorService } from './second-factor/second-factor.service';
import { SESSION_COOKIE } from './session-cookie';

/** API tokens are refused here, because they are never asked for a code. */
@ApiTags('Signing in')
@Allow('archivist')
@SessionOnly()
@Controller('api/v1')
export class SecondFactorController {
  constructor(
    private readonly factors: SecondFactorService,
    private readonly requirement: RequirementService,
  ) {}

  @Get('profile/second-factor')
  @BeforeEnrolment()
  @ApiOperation({ summary: 'Whether you have a second factor, and whether one is required' })
  status(@CurrentActor() { account }: Actor): Promise<AnswerOf<'GET /profile/second-factor'>> {
    return this.factors.status(account);
  }

  @Post('profile/second-factor')
  @BeforeEnrolment()
  @ApiOperation({ summary: 'A new key for your authenticator app, which counts once it is confirmed' })
  begin(@CurrentActor() actor: Actor): Promise<AnswerOf<'POST /profile/second-factor'>> {
    return this.factors.begin(actor);
  }

  @Post('profile/second-factor/confirmation')
  @BeforeEnrolment()
  @ApiOperation({ summary: 'Confirm the key with a code, which ends your other sessions' })
  @HttpCode(200)
  confirm(
    @CurrentActor() { account }: Actor,
    @Body({ schema: codeSchema }) { code }: CodeEntry,
    @Req() { cookies }: FastifyRequest,
  ): Promise<AnswerOf<'POST /profile/second-factor/confirmation'>> {
    return this.factors.confirm(account, code, cookies[SESSION_COOKIE] ?? '');
  }

  @Post('profile/second-factor/recovery-codes')
  @ApiOperation({ summary: 'Replace your recovery codes' })
  @HttpCode(200)
  renewRecoveryCodes(
    @CurrentActor() { account }: Actor,
    @Body({ schema: codeSchema }) { code }: CodeEntry,
  ): Promise<AnswerOf<'POST /profile/second-factor/recovery-codes'>> {
    return this.factors.renewRecoveryCodes(account, code);
  }

  @Post('profile/second-factor/removal')
  @ApiOperation({ summary: 'Remove your second factor' })
  @HttpCode(204)
  remove(
    @CurrentActor() { account }: Actor,
    @Body({ schema: codeSchema }) { code }: CodeEntry,
  ): Promise<void> {
    return this.factors.remove(account, code);
  }

  @Delete('accounts/:id/second-factor')
  @Allow('admin')
  @ApiOperation({ summary: "Remove someone else's second factor, and end their sessions" })
  @HttpCode(204)
  reset(@CurrentActor() { account }: Actor, @Param('id') id: string): Promise<void> {
    return this.factors.resetOther(account, id);
  }

  @Put('second-factor-requirement')
  @Allow('admin')
  @ApiOperation({ summary: 'Require a second factor of every account, or stop requiring it' })
  @HttpCode(204)
  require(
    @CurrentActor() { account }: Actor,
    @Body({ schema: requirementSchema }) { required }: { required: boolean },
  ): Promise<void> {
    return this.requirement.set(account, required);
  }
}
