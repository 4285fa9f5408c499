import {
  acceptanceSchema,
  codeSchema,
  passwordChangeSchema,
  resetRequestSchema,
  signInSchema,
  type Acceptance,
  type Account,
  type AnswerOf,
  type CodeEntry,
  type PasswordChange,
  type Session,
  type SignIn,
} from '@metroon/model';
import { Allow, CurrentActor, CurrentReader, Settings, type Actor, type Reader } from '@metroon/platform';
import { Body, Controller, Delete, Get, Header, HttpCode, Param, Post, Put, Req, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CredentialRepository } from '../accounts/credential.repository';
import { SecondFactorRepository } from '../accounts/second-factor.repository';
import { AccountService } from '../people/account.service';
import { bearerToken } from './bearer-token';
import { CHALLENGE_COOKIE, ChallengeService } from './second-factor/challenge.service';
import { RequirementService } from './second-factor/requirement.service';
import { SESSION_COOKIE, setSession } from './session-cookie';
import { SignInService } from './sign-in.service';

@ApiTags('Signing in')
@Allow('public')
@Controller('api/v1')
export class SessionController {
  constructor(
    private readonly signIn: SignInService,
    private readonly accounts: AccountService,
    private readonly credentials: CredentialRepository,
    private readonly factors: SecondFactorRepository,
    private readonly challenges: ChallengeService,
    private readonly requirement: RequirementService,
    private readonly settings: Settings,
  ) {}

  @Get('session')
  @ApiOperation({ summary: 'Who is signed in, if anyone' })
  @Header('cache-control', 'no-store')
  async get(
    @CurrentReader() reader: Reader,
    @Req() { cookies }: FastifyRequest,
  ): Promise<AnswerOf<'GET /session'>> {
    return this.describe(reader, await this.credentials.accountOf('session', cookies[SESSION_COOKIE]));
  }

  @Post('session')
  @ApiOperation({ summary: 'Sign in with a password, and a code if the account has a second factor' })
  @HttpCode(200)
  async create(
    @CurrentReader() reader: Reader,
    @Body({ schema: signInSchema }) body: SignIn,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'POST /session'>> {
    return this.open(reader, await this.signIn.byPassword(body, reply.request.ip), reply);
  }

  @Post('session/code')
  @ApiOperation({ summary: 'Finish an OpenID Connect sign-in with the code of the second factor' })
  @HttpCode(200)
  async answerChallenge(
    @CurrentReader() reader: Reader,
    @Body({ schema: codeSchema }) { code }: CodeEntry,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'POST /session/code'>> {
    const account = await this.challenges.answer(reply.request.cookies[CHALLENGE_COOKIE] ?? '', code);
    const session = await this.open(reader, account, reply);
    void reply.clearCookie(CHALLENGE_COOKIE, { path: '/' });
    return session;
  }

  @Delete('session')
  @ApiOperation({ summary: 'Sign out' })
  @HttpCode(204)
  async remove(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    await this.credentials.removeSession(reply.request.cookies[SESSION_COOKIE] ?? '');
    void reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }

  @Put('profile/password')
  @Allow('archivist')
  @ApiOperation({ summary: 'Change your password, which ends your other sessions' })
  async changePassword(
    @CurrentActor() actor: Actor,
    @Body({ schema: passwordChangeSchema }) body: PasswordChange,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'PUT /profile/password'>> {
    await this.signIn.changePassword(actor.account, body, reply.request.ip);
    // A token and a password must not add up to a session that was never asked for its code.
    if (bearerToken(reply.request) && (await this.factors.isConfirmed(actor.account.id)))
      return this.describe(actor, actor.account);
    return this.open(actor, actor.account, reply);
  }

  @Post('password-resets')
  @ApiOperation({ summary: 'Mail a link to choose a new password, if the address has an account' })
  @HttpCode(202)
  requestReset(
    @CurrentReader() reader: Reader,
    @Body({ schema: resetRequestSchema }) { email }: { email: string },
    @Req() { ip }: FastifyRequest,
  ): Promise<void> {
    return this.signIn.requestReset(reader, email, ip);
  }

  @Get('links/:token')
  @ApiOperation({ summary: 'What a one-time link is for' })
  @Header('cache-control', 'no-store')
  describeLink(@Param('token') token: string): Promise<AnswerOf<'GET /links/:token'>> {
    return this.signIn.describeLink(token);
  }

  @Post('links/:token')
  @ApiOperation({ summary: 'Choose a password through a one-time link, and sign in' })
  @HttpCode(200)
  async accept(
    @CurrentReader() reader: Reader,
    @Param('token') token: string,
    @Body({ schema: acceptanceSchema }) body: Acceptance,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'POST /links/:token'>> {
    return this.open(reader, await this.signIn.byLink(reader, token, body), reply);
  }

  private async open(reader: Reader, account: Account, reply: FastifyReply): Promise<Session> {
    setSession(reply, (await this.credentials.create('session', account.id)).secret);
    return this.describe(reader, account);
  }

  private async describe(reader: Reader, account: Account | undefined): Promise<Session> {
    const { oidc, smtpUrl, geocoderUrl } = this.settings;
    return {
      account: account ? await this.accounts.view(reader, account) : null,
      mustEnrol: account ? await this.requirement.mustEnrol(account) : undefined,
      offers: { oidc: oidc !== undefined, mail: smtpUrl !== undefined, geocoder: geocoderUrl !== undefined },
    };
  }
}
