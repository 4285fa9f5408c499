import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { signal } from './processes.ts';

/** Open transactions that have written to one of some tables. */
const WRITING = `SELECT pid, backend_xid::text AS xid FROM pg_stat_activity
  WHERE datname = current_database() AND backend_xid IS NOT NULL AND pid IN (
    SELECT pid FROM pg_locks WHERE mode = 'RowExclusiveLock' AND relation = $1::regclass)`;

export interface Moment {
  /** The transaction has come as far as this table. */
  table: string;
  /** Nothing is caught before this holds. */
  isDue?: () => boolean;
  /** No write will come any more. */
  isOver: () => boolean;
}

/**
 * Stops a process with SIGSTOP in the middle of a write, so that the kill that follows cannot miss it. The process is
 * `writer`, or else the backend that writes. Resolves to its id once the database confirms that the write is still open.
 */
export async function catchWrite(url: string, moment: Moment, writer?: number): Promise<number | undefined> {
  const observer = new pg.Client(url).on('error', () => undefined);
  await observer.connect();
  const open = async () =>
    (await observer.query({ name: 'open', text: WRITING, values: [moment.table] })).rows;
  try {
    for (; !moment.isOver(); await pause(3)) {
      const [write] = moment.isDue?.() === false ? [] : await open();
      if (!write) continue;
      const pid = writer ?? write.pid;
      signal([pid], 'SIGSTOP');
      // A stopped backend may hold a latch that the observer needs.
      const asked = pause(5).then(open);
      const still = await Promise.race([asked, pause(2000, [], { ref: false })]);
      if (still.some(({ xid }) => xid === write.xid)) return pid;
      signal([pid], 'SIGCONT');
      await asked;
    }
    return undefined;
  } finally {
    await observer.end();
  }
}
