import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { LOCKS } from '../database/locks';
import { ImportRunEntity } from './import-run.entity';

@Injectable()
export class ImportRunRepository {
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

  /** The keys that this transaction adds carry the run's id, so that undoing it can forget them. */
  async markKeys(manager: EntityManager, runId: number | undefined): Promise<void> {
    await manager.query(`SELECT set_config('metroon.import_run', $1, true)`, [String(runId ?? '')]);
  }
}
