import type { Account, TokenView } from '@metroon/model';
import { digestOf, newSecret } from '@metroon/platform';
import { newId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ACCOUNT_COLUMNS } from './account.repository';

export const SESSION_DAYS = 14;

type Kind = 'session' | 'token';

const VIEW = `id, label, to_json(created_at) #>> '{}' AS "createdAt"`;

/** Browser sessions, which expire, and API tokens, which last until they are revoked. */
@Injectable()
export class CredentialRepository {
  constructor(private readonly dataSource: DataSource) {}

  async create(kind: Kind, accountId: string, label = ''): Promise<Required<TokenView>> {
    const secret = `mtr_${newSecret()}`;
    await this.dataSource.query('DELETE FROM credential WHERE expires_at < now()');
    const [view] = await this.dataSource.query<[TokenView]>(
      `INSERT INTO credential VALUES ($1, $2, $3, $4, $5, now(), now() + $6 * interval '1 day') RETURNING ${VIEW}`,
      [newId(), digestOf(secret), kind, accountId, label, kind === 'session' ? SESSION_DAYS : null],
    );
    return { ...view, secret };
  }

  async accountOf(kind: Kind, secret: string | undefined): Promise<Account | undefined> {
    if (!secret) return undefined;
    const [account] = await this.dataSource.query<Account[]>(
      `SELECT ${ACCOUNT_COLUMNS} FROM credential JOIN account ON account.id = account_id
       WHERE digest = $1 AND kind = $2 AND active AND (expires_at IS NULL OR expires_at > now())`,
      [digestOf(secret), kind],
    );
    return account;
  }

  async getTokens(accountId: string): Promise<TokenView[]> {
    return this.dataSource.query(
      `SELECT ${VIEW} FROM credential WHERE account_id = $1 AND kind = 'token' ORDER BY created_at`,
      [accountId],
    );
  }

  /** Resolves to whether the account had it. */
  async removeToken(accountId: string, id: string): Promise<boolean> {
    const [, count] = await this.dataSource.query<[unknown, number]>(
      'DELETE FROM credential WHERE account_id = $1 AND id = $2',
      [accountId, id],
    );
    return count > 0;
  }

  async removeSession(secret: string): Promise<void> {
    await this.dataSource.query(`DELETE FROM credential WHERE digest = $1 AND kind = 'session'`, [
      digestOf(secret),
    ]);
  }

  async removeAll(manager: EntityManager, accountId: string, kinds: Kind[]): Promise<void> {
    await manager.query('DELETE FROM credential WHERE account_id = $1 AND kind = ANY ($2)', [
      accountId,
      kinds,
    ]);
  }
}
