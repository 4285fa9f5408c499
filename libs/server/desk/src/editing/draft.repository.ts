import type { Draft } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Injectable()
export class DraftRepository {
  constructor(private readonly dataSource: DataSource) {}

  async get<Content>(
    accountId: string,
    recordId: string,
    manager = this.dataSource.manager,
  ): Promise<Draft<Content> | null> {
    const [row] = await manager.query<{ content: Draft<Content> }[]>(
      'SELECT content FROM draft WHERE account_id = $1 AND record_id = $2',
      [accountId, recordId],
    );
    return row?.content ?? null;
  }

  async put(
    accountId: string,
    recordId: string,
    draft: Draft,
    manager = this.dataSource.manager,
  ): Promise<void> {
    await manager.query(
      'INSERT INTO draft VALUES ($1, $2, $3) ON CONFLICT (account_id, record_id) DO UPDATE SET content = $3',
      [accountId, recordId, JSON.stringify(draft)],
    );
  }

  async remove(accountId: string, recordId: string, manager = this.dataSource.manager): Promise<void> {
    await manager.query('DELETE FROM draft WHERE account_id = $1 AND record_id = $2', [accountId, recordId]);
  }
}
