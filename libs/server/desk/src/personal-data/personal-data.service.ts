import { AccountRepository } from '@metroon/identity';
import type { Account } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { WriteTurns } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { PersonalDataRepository, type PersonalData } from './personal-data.repository';

/** Finds the account within the transaction, and throws if the caller has no right to it. */
type Finder = (manager: EntityManager) => Promise<Account>;

@Injectable()
export class PersonalDataService {
  constructor(
    private readonly data: PersonalDataRepository,
    private readonly accounts: AccountRepository,
    private readonly turns: WriteTurns,
    private readonly dataSource: DataSource,
  ) {}

  get(find: Finder): Promise<PersonalData> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) =>
      this.data.get(manager, await find(manager)),
    );
  }

  /** Holds the write lock, so that no edit can record the email address as its author during the erasure. */
  erase(find: Finder): Promise<void> {
    const work = async (manager: EntityManager): Promise<void> => {
      const account = await find(manager);
      if (await this.data.isImporting(manager, account)) throw new HttpProblem(409, 'stillImporting');
      await this.data.erase(manager, account);
      if (account.role === 'admin' && account.active && (await this.accounts.countAdmins(manager)) === 0)
        throw new HttpProblem(409, 'lastAdmin');
    };
    return this.turns.take((outer) => this.accounts.transaction(work, outer));
  }
}
