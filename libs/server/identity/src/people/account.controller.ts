import {
  accountChangeSchema,
  invitationSchema,
  profileSchema,
  tokenRequestSchema,
  type AccountChange,
  type AnswerOf,
  type Invitation,
  type Profile,
} from '@metroon/model';
import { Allow, CurrentActor, HttpProblem, itemList, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { CredentialRepository } from '../accounts/credential.repository';
import { AccountService } from './account.service';

@ApiTags('Accounts')
@Controller('api/v1')
export class AccountController {
  constructor(
    private readonly accounts: AccountService,
    private readonly credentials: CredentialRepository,
  ) {}

  @Get('accounts')
  @Allow('registrar')
  @ApiOperation({ summary: 'The accounts in your scope' })
  async list(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /accounts'>> {
    return itemList(await this.accounts.list(actor));
  }

  @Post('accounts')
  @Allow('registrar')
  @ApiOperation({ summary: 'Invite someone, or add to their scope' })
  invite(
    @CurrentActor() actor: Actor,
    @Body({ schema: invitationSchema }) body: Invitation,
  ): Promise<AnswerOf<'POST /accounts'>> {
    return this.accounts.invite(actor, body);
  }

  @Put('accounts/:id')
  @Allow('registrar')
  @ApiOperation({ summary: 'Change the role or scope of an account, or deactivate it' })
  update(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Body({ schema: accountChangeSchema }) body: AccountChange,
  ): Promise<AnswerOf<'PUT /accounts/:id'>> {
    return this.accounts.update(actor, id, body);
  }

  @Post('accounts/:id/link')
  @Allow('registrar')
  @ApiOperation({ summary: 'A new invitation, or a link to choose a new password' })
  renewLink(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
  ): Promise<AnswerOf<'POST /accounts/:id/link'>> {
    return this.accounts.renewLink(actor, id);
  }

  @Put('profile')
  @Allow('archivist')
  @ApiOperation({ summary: 'Change your name and the language of your mail' })
  updateProfile(
    @CurrentActor() actor: Actor,
    @Body({ schema: profileSchema }) body: Profile,
  ): Promise<AnswerOf<'PUT /profile'>> {
    return this.accounts.updateProfile(actor, body);
  }

  @Get('tokens')
  @Allow('archivist')
  @ApiOperation({ summary: 'Your API tokens' })
  async listTokens(@CurrentActor() { account }: Actor): Promise<AnswerOf<'GET /tokens'>> {
    return itemList(await this.credentials.getTokens(account.id));
  }

  @Post('tokens')
  @Allow('archivist')
  @ApiOperation({ summary: 'Make an API token with your rights' })
  createToken(
    @CurrentActor() { account }: Actor,
    @Body({ schema: tokenRequestSchema }) { label }: { label: string },
  ): Promise<AnswerOf<'POST /tokens'>> {
    return this.credentials.create('token', account.id, label);
  }

  @Delete('tokens/:id')
  @Allow('archivist')
  @ApiOperation({ summary: 'Revoke one of your tokens' })
  @HttpCode(204)
  async removeToken(@CurrentActor() { account }: Actor, @Param('id') id: string): Promise<void> {
    if (!(await this.credentials.removeToken(account.id, id))) throw new HttpProblem(404, 'notFound');
  }
}
