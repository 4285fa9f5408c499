import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { AsyncLocalStorage } from 'node:async_hooks';
import { DataSource } from 'typeorm';
import { coalesceReads } from '../database/coalesce-reads';
import { IDENTITY, Replica } from './replica';

export const REPLICA_URLS = Symbol('replicaUrls');

/** A commit is flushed before it is acknowledged, unless the operator has turned that off. */
const POSITION = `SELECT (CASE current_setting('synchronous_commit') WHEN 'off' THEN pg_current_wal_insert_lsn()
                          ELSE pg_current_wal_flush_lsn() END - '0/0')::text AS position`;

interface Request {
  /** A position in the primary's write-ahead log, taken after the request began. */
  position?: Promise<bigint>;
  generation?: number;
  /** Set once no replica could answer, so that the request's further reads go straight to the primary. */
  declined?: boolean;
}

/**
 * Reads published rows. Within a public request a replica gives them, if it has all that the primary had committed
 * when the request began. So nobody reads stale data, on any process, and no cookie has to remember who wrote.
 */
@Injectable()
export class PublicReads implements OnApplicationShutdown {
  private readonly replicas: Replica[];
  private readonly request = new AsyncLocalStorage<Request>();
  private generation = 0;
  private turn = 0;
  private readonly position = coalesceReads(async () =>
    BigInt((await this.primary.query<[{ position: string }]>(POSITION))[0].position),
  );

  constructor(
    private readonly primary: DataSource,
    @Inject(REPLICA_URLS) urls: string[],
  ) {
    const identity = async (): Promise<string> =>
      (await primary.query<[{ identity: string }]>(IDENTITY))[0].identity;
    this.replicas = urls.map((url) => new Replica(url, identity));
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.replicas.map((replica) => replica.close()));
  }

  /** Outside of `work`, every read goes to the primary. */
  asPublicRequest<Result>(work: () => Result): Result {
    return this.request.run({}, work);
  }

  /** Makes the requests under way take a new log position, because they may now ask for newer records. */
  noteChanges(): void {
    this.generation++;
  }

  async query<Rows extends unknown[]>(text: string, values?: unknown[]): Promise<Rows> {
    const request = this.request.getStore();
    if (request && !request.declined) {
      if (request.generation !== this.generation) request.position = undefined;
      request.generation = this.generation;
      const position = await (request.position ??= this.position());
      const first = this.turn++ % this.replicas.length;
      for (const replica of [...this.replicas.slice(first), ...this.replicas.slice(0, first)]) {
        const rows = await replica.read<Rows>(position, text, values);
        if (rows) return rows;
      }
      request.declined = true;
    }
    return this.primary.query(text, values);
  }
}
