import type { Account } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { AccountRepository } from '../../accounts/account.repository';
import { LinkService } from '../../accounts/link.service';
import { SecondFactorRepository } from '../../accounts/second-factor.repository';
import { CodeCheckService } from './code-check.service';

export const CHALLENGE_COOKIE = 'metroon_challenge';
export const CHALLENGE_SECONDS = 600;
const PURPOSE = 'secondFactor';

/**
 * A sign-in that an OpenID provider has approved and that waits for its code. It is kept as a one-time link, so
 * that whatever revokes an account's links ends it too.
 */
@Injectable()
export class ChallengeService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly factors: SecondFactorRepository,
    private readonly links: LinkService,
    private readonly codes: CodeCheckService,
  ) {}

  /** The token to answer with, or nothing if the account has no second factor. */
  async issue({ id }: Account): Promise<string | undefined> {
    if (!(await this.factors.isConfirmed(id))) return undefined;
    return this.accounts.transaction((manager) =>
      this.links.issue(manager, PURPOSE, id, CHALLENGE_SECONDS / 86_400),
    );
  }

  async answer(token: string, code: string): Promise<Account> {
    const link = await this.links.find(token).catch((error: unknown) => {
      if (error instanceof HttpProblem) return undefined;
      throw error;
    });
    const account = link?.purpose === PURPOSE ? await this.accounts.get(link.subject) : undefined;
    if (!account?.active) throw new HttpProblem(410, 'signInAgain');
    await this.codes.demand(account.id, code);
    await this.accounts.transaction((manager) => this.links.spend(manager, token));
    return account;
  }
}
