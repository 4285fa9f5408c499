import { Injectable } from '@nestjs/common';
import { AccountRepository } from './account.repository';
import { CredentialRepository } from './credential.repository';
import { SecondFactorRepository } from './second-factor.repository';

/** The way back in after a lost phone. It checks no rights, so that the command line can use it. */
@Injectable()
export class SecondFactorResetService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly factors: SecondFactorRepository,
    private readonly credentials: CredentialRepository,
  ) {}

  /** It also ends the account's sessions, because the lost phone may have one. */
  reset(accountId: string): Promise<void> {
    return this.accounts.transaction(async (manager) => {
      await this.factors.remove(accountId, manager);
      await this.credentials.removeAll(manager, accountId, ['session']);
    });
  }
}
