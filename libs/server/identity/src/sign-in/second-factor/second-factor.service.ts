import type { Account, RecoveryCodes, SecondFactorKey, SecondFactorStatus } from '@metroon/model';
import { DirectoryAddress, HttpProblem, SecretBox, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { AccountRepository } from '../../accounts/account.repository';
import { CredentialRepository } from '../../accounts/credential.repository';
import { SecondFactorNoticeService } from '../../accounts/second-factor-notice.service';
import { SecondFactorResetService } from '../../accounts/second-factor-reset.service';
import { SecondFactorRepository } from '../../accounts/second-factor.repository';
import { CodeCheckService } from './code-check.service';
import { keyUri, newKey, newRecoveryCodes, recoveryDigest } from './codes';
import { RequirementService } from './requirement.service';

/** Setting up, changing and removing the second factor of an account. */
@Injectable()
export class SecondFactorService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly credentials: CredentialRepository,
    private readonly factors: SecondFactorRepository,
    private readonly codes: CodeCheckService,
    private readonly requirement: RequirementService,
    private readonly resets: SecondFactorResetService,
    private readonly secrets: SecretBox,
    private readonly notices: SecondFactorNoticeService,
    private readonly address: DirectoryAddress,
  ) {}

  async status({ id }: Account): Promise<SecondFactorStatus> {
    const stored = await this.factors.get(id);
    const factor = stored?.confirmedAt ? stored : undefined;
    return {
      enabled: factor !== undefined,
      required: await this.requirement.isOn(),
      unreadable: factor !== undefined && this.secrets.open(factor.sealedKey) === undefined,
      recoveryCodesLeft: factor?.recoveryDigests.length ?? 0,
    };
  }

  /** The key is new each time, so that nobody who saw an unfinished set-up knows it. */
  async begin({ account, origin }: Actor): Promise<SecondFactorKey> {
    const key = newKey();
    if (!(await this.factors.putUnconfirmed(account.id, this.secrets.seal(key))))
      throw new HttpProblem(409, 'hasFactor');
    return { key, uri: keyUri(key, `Metroon ${new URL(origin).hostname}`, account.email) };
  }

  /** Ends the account's other sessions, because they were opened without a code. */
  async confirm(account: Account, code: string, sessionSecret: string): Promise<RecoveryCodes> {
    const factor = await this.factors.get(account.id);
    if (!factor) throw new HttpProblem(409, 'noFactor');
    if (factor.confirmedAt) throw new HttpProblem(409, 'hasFactor');
    await this.codes.spend(factor, code);
    const recoveryCodes = newRecoveryCodes();
    await this.accounts.transaction(async (manager) => {
      if (!(await this.factors.confirm(manager, factor, recoveryCodes.map(recoveryDigest))))
        throw new HttpProblem(401, 'wrongCode');
      await this.credentials.removeOtherSessions(manager, account.id, sessionSecret);
      await this.notices.send(manager, account, 'enrolled', this.address.origin());
    });
    return { recoveryCodes };
  }

  async renewRecoveryCodes(account: Account, code: string): Promise<RecoveryCodes> {
    await this.spendCode(account.id, code);
    const recoveryCodes = newRecoveryCodes();
    await this.accounts.transaction(async (manager) => {
      await this.factors.setRecoveryDigests(manager, account.id, recoveryCodes.map(recoveryDigest));
      await this.notices.send(manager, account, 'renewed', this.address.origin());
    });
    return { recoveryCodes };
  }

  /** Allowed also where a second factor is required, since that is how to move to a new phone. */
  async remove(account: Account, code: string): Promise<void> {
    await this.spendCode(account.id, code);
    await this.accounts.transaction(async (manager) => {
      await this.factors.remove(account.id, manager);
      await this.notices.send(manager, account, 'removed', this.address.origin());
    });
  }

  /** Admins cannot reset their own, or a stolen session could remove it without a code. */
  async resetOther(admin: Account, id: string): Promise<void> {
    if (id === admin.id) throw new HttpProblem(403, 'forbidden');
    const account = await this.accounts.get(id);
    if (!account) throw new HttpProblem(404, 'notFound');
    await this.resets.reset(account, this.address.origin());
  }

  private async spendCode(accountId: string, code: string): Promise<void> {
    const factor = await this.factors.get(accountId);
    if (!factor?.confirmedAt) throw new HttpProblem(409, 'noFactor');
    await this.codes.spend(factor, code);
  }
}
