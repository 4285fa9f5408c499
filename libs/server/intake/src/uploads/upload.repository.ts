import type { Problem } from '@metroon/formats';
import type { ImportSettings, UploadReport, UploadState, UploadView } from '@metroon/model';
import { newId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

const KEPT_DAYS = 7;

export type FileProblem = Problem & { file: string };
export type UploadResult = Omit<UploadReport, 'problems'> & { problems: FileProblem[] };

export interface Upload extends Omit<UploadView, 'report' | 'fields'> {
  accountId: string;
  result: UploadResult | null;
}

@Injectable()
export class UploadRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Each new upload sweeps the old ones away. */
  async create(accountId: string, name: string, content: Buffer): Promise<string> {
    const id = newId();
    await this.dataSource.query(
      `WITH swept AS (DELETE FROM upload WHERE created_at < now() - make_interval(days => $5))
       INSERT INTO upload (id, account_id, name, content) VALUES ($1, $2, $3, $4)`,
      [id, accountId, name, content, KEPT_DAYS],
    );
    return id;
  }

  async get(id: string): Promise<Upload | undefined> {
    const [upload] = await this.dataSource.query<Upload[]>(
      'SELECT id, account_id AS "accountId", name, state, settings, progress, result FROM upload WHERE id = $1',
      [id],
    );
    return upload;
  }

  async getContent(id: string): Promise<Buffer> {
    const [row] = await this.dataSource.query<{ content: Buffer }[]>(
      'SELECT content FROM upload WHERE id = $1',
      [id],
    );
    return row?.content ?? Buffer.alloc(0);
  }

  /** Calls `enqueue` in the same transaction. Resolves to false if the upload is being worked on or is imported. */
  async start(
    id: string,
    state: UploadState,
    settings: ImportSettings,
    enqueue: (manager: EntityManager) => Promise<unknown>,
  ): Promise<boolean> {
    return this.dataSource.transaction(async (manager) => {
      const [, count] = await manager.query<[unknown, number]>(
        `UPDATE upload SET state = $2, settings = $3, progress = NULL
         WHERE id = $1 AND state IN ('uploaded', 'previewed', 'failed')`,
        [id, state, JSON.stringify(settings)],
      );
      if (count > 0) await enqueue(manager);
      return count > 0;
    });
  }

  async setProgress(manager: EntityManager, id: string, progress: Upload['progress']): Promise<void> {
    await manager.query('UPDATE upload SET progress = $2 WHERE id = $1', [id, JSON.stringify(progress)]);
  }

  async finish(id: string, state: UploadState, result: UploadResult | null): Promise<void> {
    await this.dataSource.query('UPDATE upload SET state = $2, result = $3, progress = NULL WHERE id = $1', [
      id,
      state,
      result && JSON.stringify(result),
    ]);
  }
}
