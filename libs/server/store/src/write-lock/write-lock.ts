import { LOCKS } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager, QueryRunner } from 'typeorm';

/**
 * The one lock, across all processes, under which records are saved. It keeps two writers from creating the
 * same record, and makes changes visible in the order of their numbers, on which the search index relies.
 */
@Injectable()
export class WriteLock {
  private readonly holders = new WeakSet<QueryRunner>();

  /**
   * Runs `work` in a transaction that holds the lock. Within another transaction, the lock lasts until that one ends.
   * With `patienceMs` it waits no longer than that, and then fails with PostgreSQL's `lock_not_available`.
   */
  hold<Result>(
    manager: EntityManager,
    work: (transaction: EntityManager) => Promise<Result>,
    patienceMs?: number,
  ): Promise<Result> {
    return manager.transaction(async (transaction) => {
      const connection = transaction.queryRunner as QueryRunner;
      if (this.holders.has(connection)) return work(transaction);
      if (patienceMs)
        await transaction.query(`SELECT set_config('lock_timeout', $1, true)`, [String(patienceMs)]);
      await transaction.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.write]);
      if (patienceMs) await transaction.query('SET LOCAL lock_timeout TO DEFAULT');
      this.holders.add(connection);
      try {
        return await work(transaction);
      } finally {
        this.holders.delete(connection);
      }
    });
  }

  assertHeld({ queryRunner }: EntityManager): void {
    if (!queryRunner || !this.holders.has(queryRunner))
      throw new Error('Records are saved only within WriteLock.hold, through the manager that it gives');
  }
}
