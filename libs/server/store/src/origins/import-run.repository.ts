import { LOCKS } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ImportRunEntity } from './import-run.entity';

@Injectable()
export class ImportRunRepository {
  private compression: string | undefined;

  constructor(private readonly dataSource: DataSource) {}

  /** Gives `work` a connection of its own. In a dry run, all that it does there is rolled back. */
  async session<Result>(dryRun: boolean, work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const runner = this.dataSource.createQueryRunner();
    try {
      if (dryRun) await runner.startTransaction();
      const result = await work(runner.manager);
      if (dryRun) await runner.rollbackTransaction();
      return result;
    } catch (error) {
      if (runner.isTransactionActive) await runner.rollbackTransaction().catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }

  /** A transaction that waits for any other import, so that two of them never create the same institution. */
  async exclusively<Result>(
    manager: EntityManager,
    work: (transaction: EntityManager) => Promise<Result>,
    patienceMs?: number,
  ): Promise<Result> {
    return manager.transaction(async (transaction) => {
      if (patienceMs)
        await transaction.query(`SELECT set_config('lock_timeout', $1, true)`, [String(patienceMs)]);
      await transaction.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.import]);
      if (patienceMs) await transaction.query('SET LOCAL lock_timeout TO DEFAULT');
      return work(transaction);
    });
  }

  async create(
    manager: EntityManager,
    run: Pick<ImportRunEntity, 'paths' | 'sourceName' | 'sample'>,
  ): Promise<number> {
    return (await manager.save(manager.create(ImportRunEntity, run))).id;
  }

  /**
   * Like `exclusively`, for one file. The keys that it adds carry the run's id, so that undoing it can forget them.
   * Tables outgrow their statistics during an import, and the planner would then read one whole for each batch.
   */
  async forFile<Result>(
    manager: EntityManager,
    runId: number | undefined,
    work: (transaction: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    this.compression ??= await this.fastestCompression(manager);
    return manager.transaction(async (transaction) => {
      await transaction.query(
        `SELECT pg_advisory_xact_lock($1), set_config('metroon.import_run', $2, true), set_config('enable_seqscan', 'off', true),
                set_config('jit', 'off', true), set_config('default_toast_compression', $3, true)`,
        [LOCKS.import, String(runId ?? ''), this.compression],
      );
      return work(transaction);
    });
  }

  private async fastestCompression(manager: EntityManager): Promise<string> {
    const [{ method }] = await manager.query<[{ method: string }]>(
      `SELECT CASE WHEN 'lz4' = ANY (enumvals) THEN 'lz4' ELSE setting END AS method
       FROM pg_settings WHERE name = 'default_toast_compression'`,
    );
    return method;
  }
}
