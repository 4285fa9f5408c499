import type { Account } from '@metroon/model';
import { LOCKS } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

export const ACCOUNT_COLUMNS =
  'account.id, email, name, lang, role, countries, regions, institution_ids AS "institutionIds", active, accepted';

@Injectable()
export class AccountRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Changes to accounts take turns, so that two admins cannot deactivate each other. */
  async transaction<Result>(
    work: (manager: EntityManager) => Promise<Result>,
    outer = this.dataSource.manager,
  ): Promise<Result> {
    return outer.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.accounts]);
      return work(manager);
    });
  }

  async get(id: string, manager?: EntityManager): Promise<Account | undefined> {
    return (await this.where('id = $1', [id], manager))[0];
  }

  async findByEmail(email: string, manager?: EntityManager): Promise<Account | undefined> {
    return (await this.where('email = $1', [email], manager))[0];
  }

  async getAll(manager?: EntityManager): Promise<Account[]> {
    return this.where('true', [], manager);
  }

  async getOverseers(manager?: EntityManager): Promise<Account[]> {
    return this.where(`active AND role <> 'archivist'`, [], manager);
  }

  async countAdmins(manager?: EntityManager): Promise<number> {
    return (await this.where(`active AND role = 'admin'`, [], manager)).length;
  }

  async put(
    manager: EntityManager,
    { id, email, name, lang, role, countries, regions, institutionIds, active, accepted }: Account,
  ): Promise<void> {
    await manager.query(
      `INSERT INTO account VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
       ON CONFLICT (id) DO UPDATE SET name = $3, lang = $4, role = $5, countries = $6, regions = $7, institution_ids = $8, active = $9, accepted = $10`,
      [id, email, name, lang, role, countries, regions, institutionIds, active, accepted],
    );
  }

  async getPasswordHash(email: string): Promise<string | null> {
    const [row] = await this.dataSource.query<{ hash: string | null }[]>(
      'SELECT password_hash AS hash FROM account WHERE email = $1',
      [email],
    );
    return row?.hash ?? null;
  }

  async setPasswordHash(manager: EntityManager, id: string, hash: string): Promise<void> {
    await manager.query('UPDATE account SET password_hash = $2 WHERE id = $1', [id, hash]);
  }

  private where(condition: string, values: unknown[], manager = this.dataSource.manager): Promise<Account[]> {
    return manager.query(`SELECT ${ACCOUNT_COLUMNS} FROM account WHERE ${condition} ORDER BY email`, values);
  }
}
