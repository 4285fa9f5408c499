import { AccountService } from '@metroon/identity';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Controller, Delete, Get, Header, HttpCode, Param } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { PersonalData } from '../personal-data.repository';
import { PersonalDataService } from '../personal-data.service';

@ApiTags('Accounts')
@Controller('api/v1')
export class PersonalDataController {
  constructor(
    private readonly accounts: AccountService,
    private readonly personalData: PersonalDataService,
  ) {}

  @Get('accounts/:id/export')
  @Allow('archivist')
  @ApiOperation({ summary: 'All that is kept about your account, or about one that you manage' })
  @Header('content-disposition', 'attachment; filename="account.json"')
  export(@CurrentActor() actor: Actor, @Param('id') id: string): Promise<PersonalData> {
    return this.personalData.get((manager) => this.accounts.ownOrManaged(actor, id, manager));
  }

  @Delete('accounts/:id')
  @Allow('archivist')
  @ApiOperation({
    summary: 'Erase your account, or one that you manage. Its revisions stay, without a name.',
  })
  @HttpCode(204)
  erase(@CurrentActor() actor: Actor, @Param('id') id: string): Promise<void> {
    return this.personalData.erase((manager) => this.accounts.ownOrManaged(actor, id, manager));
  }
}
