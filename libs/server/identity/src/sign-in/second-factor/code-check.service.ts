import { HttpProblem, RateLimits, SecretBox } from '@metroon/platform';
import { Injectable, Logger } from '@nestjs/common';
import type { SecondFactorEntity } from '../../accounts/second-factor.entity';
import { SecondFactorRepository } from '../../accounts/second-factor.repository';
import { isAppCode, plainCode, recoveryDigest, stepOf } from './codes';

/** For one account, from all clients together. Only someone who has passed the first step can use them up. */
const WRONG_CODE_LIMITS = [
  { most: 10, minutes: 15 },
  { most: 50, minutes: 24 * 60 },
];

/** Checks codes, and uses them up. Call it outside transactions, since a rollback must not uncount a wrong code. */
@Injectable()
export class CodeCheckService {
  private readonly logger = new Logger('Second factor');

  constructor(
    private readonly factors: SecondFactorRepository,
    private readonly secrets: SecretBox,
    private readonly limits: RateLimits,
  ) {}

  /** Throws unless the account has no second factor or the code is right. */
  async demand(accountId: string, typed: string | undefined): Promise<void> {
    const factor = await this.factors.get(accountId);
    if (!factor?.confirmedAt) return;
    if (!typed?.trim()) throw new HttpProblem(401, 'needsCode', { field: 'code' });
    await this.spend(factor, typed);
  }

  /** Takes a code from the app or a recovery code. */
  async spend(factor: SecondFactorEntity, typed: string): Promise<void> {
    const code = plainCode(typed);
    const key = isAppCode(code) ? this.keyOf(factor) : undefined;
    // Wrong codes are counted by key, so that a reset also lifts the limits.
    const limits = WRONG_CODE_LIMITS.map((limit) => ({
      ...limit,
      counter: `codes in ${limit.minutes} for ${factor.sealedKey}`,
    }));
    for (const { counter, most, minutes } of limits) await this.limits.hit(counter, most, minutes);
    if (key) {
      const step = stepOf(key, code);
      if (step === undefined) throw new HttpProblem(401, 'wrongCode');
      if (!(await this.factors.spendStep(factor, step))) throw new HttpProblem(401, 'usedCode');
    } else if (!(await this.factors.spendRecoveryCode(factor.accountId, recoveryDigest(code)))) {
      throw new HttpProblem(401, 'wrongCode');
    }
    await this.limits.forgive(limits.map(({ counter }) => counter));
  }

  private keyOf({ accountId, sealedKey }: SecondFactorEntity): string {
    const key = this.secrets.open(sealedKey);
    if (key) return key;
    this.logger.error(
      `The authenticator key of account ${accountId} was encrypted with another secret. ` +
        'Bring back secret.key or SECRET_KEY, or run "metroon user reset-second-factor EMAIL".',
    );
    throw new HttpProblem(409, 'unreadableFactor');
  }
}
