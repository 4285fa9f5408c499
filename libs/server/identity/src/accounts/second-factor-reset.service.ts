import type { Account } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { AccountRepository } from './account.repository';
import { CredentialRepository } from './credential.repository';
import { SecondFactorNoticeService } from './second-factor-notice.service';
import { SecondFactorRepository } from './second-factor.repository';

/** The way back in after a lost phone. It checks no rights, so that the command line can use it. */
@Injectable()
export class SecondFactorResetService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly factors: SecondFactorRepository,
    private readonly credentials: CredentialRepository,
    private readonly notices: SecondFactorNoticeService,
  ) {}

  /** It also ends the account's sessions, because the lost phone may have one. */
  reset(account: Account, origin: string): Promise<void> {
    return this.accounts.transaction(async (manager) => {
      if (await this.factors.isConfirmed(account.id, manager))
        await this.notices.send(manager, account, 'reset', origin);
      await this.factors.remove(account.id, manager);
      await this.credentials.removeAll(manager, account.id, ['session']);
    });
  }
}
