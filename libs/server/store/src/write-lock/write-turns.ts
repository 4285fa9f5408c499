import { HttpProblem } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { WriteLock } from './write-lock';

/** PostgreSQL's `lock_not_available`. */
const LOCK_TIMED_OUT = '55P03';

/**
 * Takes the write lock for a person's edit. The edits of one process queue here and not in the database,
 * so that during a long import they do not occupy all the connections that public reads need.
 */
@Injectable()
export class WriteTurns {
  /** How long an edit waits, before its author is asked to try again. */
  patienceMs = 25_000;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly lock: WriteLock,
    private readonly dataSource: DataSource,
  ) {}

  take<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const deadline = Date.now() + this.patienceMs;
    const turn = this.last.then(() =>
      this.lock.hold(this.dataSource.manager, work, Math.max(100, deadline - Date.now())),
    );
    this.last = turn.catch(() => undefined);
    return turn.catch((error: unknown) => {
      throw (error as { code?: string }).code === LOCK_TIMED_OUT ? new HttpProblem(503, 'importing') : error;
    });
  }
}
