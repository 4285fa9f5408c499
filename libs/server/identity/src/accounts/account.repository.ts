import type { Account } from '@metroon/model';
import { LOCKS } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository, type EntityManager } from 'typeorm';
import { AccountEntity } from './account.entity';

@Injectable()
export class AccountRepository {
  constructor(@InjectRepository(AccountEntity) private readonly accounts: Repository<AccountEntity>) {}

  /** Holds a lock on all changes to accounts, so that two admins cannot deactivate each other at the same moment. */
  async transaction<Result>(
    work: (manager: EntityManager) => Promise<Result>,
    outer = this.accounts.manager,
  ): Promise<Result> {
    return outer.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.accounts]);
      return work(manager);
    });
  }

  async get(id: string, manager = this.accounts.manager): Promise<Account | undefined> {
    return (await manager.withRepository(this.accounts).findOneBy({ id })) ?? undefined;
  }

  async findByEmail(email: string, manager = this.accounts.manager): Promise<Account | undefined> {
    return (await manager.withRepository(this.accounts).findOneBy({ email })) ?? undefined;
  }

  getAll(manager = this.accounts.manager): Promise<Account[]> {
    return manager.withRepository(this.accounts).find({ order: { email: 'ASC' } });
  }

  getOverseers(manager = this.accounts.manager): Promise<Account[]> {
    return manager
      .withRepository(this.accounts)
      .find({ where: { active: true, role: Not('archivist') }, order: { email: 'ASC' } });
  }

  countAdmins(manager = this.accounts.manager): Promise<number> {
    return manager.withRepository(this.accounts).countBy({ active: true, role: 'admin' });
  }

  /**
   * An existing account keeps its email address and password. `upsert` would also write the id,
   * and so wait for every transaction that has added a row referring to the account.
   */
  async put(manager: EntityManager, account: Account): Promise<void> {
    await manager
      .withRepository(this.accounts)
      .createQueryBuilder()
      .insert()
      .values(account)
      .orUpdate(
        ['name', 'lang', 'role', 'countries', 'regions', 'institution_ids', 'active', 'accepted'],
        ['id'],
      )
      .execute();
  }

  async getPasswordHash(email: string): Promise<string | null> {
    const account = await this.accounts.findOne({
      select: { id: true, passwordHash: true },
      where: { email },
    });
    return account?.passwordHash ?? null;
  }

  async setPasswordHash(manager: EntityManager, id: string, passwordHash: string | null): Promise<void> {
    await manager.withRepository(this.accounts).update({ id }, { passwordHash });
  }
}
