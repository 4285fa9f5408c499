import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { ImportRunEntity } from './import-run.entity';

@Injectable()
export class ImportRunRepository {
  private compression: string | undefined;

  constructor(@InjectRepository(ImportRunEntity) private readonly runs: Repository<ImportRunEntity>) {}

  /** Gives `work` a connection of its own. In a dry run, all that it does there is rolled back. */
  async session<Result>(dryRun: boolean, work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const runner = this.runs.manager.dataSource.createQueryRunner();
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

  async create(
    manager: EntityManager,
    run: Pick<ImportRunEntity, 'paths' | 'sourceName' | 'sample'>,
  ): Promise<number> {
    return (await manager.withRepository(this.runs).save(this.runs.create(run))).id;
  }

  /**
   * Sets up the transaction of one file. The keys that it adds carry the run's id, so that undoing it can forget them.
   * Table scans are turned off, because tables outgrow their statistics during an import and the planner would choose them.
   */
  async configureTransaction(transaction: EntityManager, runId: number | undefined): Promise<void> {
    this.compression ??= await this.fastestCompression(transaction);
    await transaction.query(
      `SELECT set_config('metroon.import_run', $1, true), set_config('enable_seqscan', 'off', true),
              set_config('jit', 'off', true), set_config('default_toast_compression', $2, true)`,
      [String(runId ?? ''), this.compression],
    );
  }

  private async fastestCompression(manager: EntityManager): Promise<string> {
    const [{ method }] = await manager.query<[{ method: string }]>(
      `SELECT CASE WHEN 'lz4' = ANY (enumvals) THEN 'lz4' ELSE setting END AS method
       FROM pg_settings WHERE name = 'default_toast_compression'`,
    );
    return method;
  }
}
