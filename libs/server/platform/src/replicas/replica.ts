import { Logger } from '@nestjs/common';
import { Socket } from 'node:net';
import pg from 'pg';

/** Equal on a primary and its physical replicas, and nowhere else. */
export const IDENTITY = `SELECT system_identifier || '/' || current_database() AS identity FROM pg_control_system()`;
/** A server that was promoted no longer follows the primary. */
const REPLAYED = `SELECT CASE WHEN pg_is_in_recovery() THEN (pg_last_wal_replay_lsn() - '0/0')::text END AS position`;
/** How long to wait for a connection or an answer before the primary is asked instead. */
const PATIENCE_MS = 1000;
const RETRY_MS = 1000;

/** A streaming replica. A read that fails here resolves to nothing, so that the caller can try elsewhere. */
export class Replica {
  private readonly logger = new Logger('Replica');
  private readonly name: string;
  private readonly pool: pg.Pool;
  private readonly sockets = new Set<Socket>();
  /** For each connection, since a replica may be further behind after a restart, and one address may stand for several. */
  private readonly replayed = new WeakMap<pg.PoolClient, bigint>();
  private usable: boolean | undefined;
  private retryAt = 0;

  constructor(
    url: string,
    private readonly primaryIdentity: () => Promise<string>,
  ) {
    this.name = new URL(url).host;
    this.pool = new pg.Pool({
      connectionString: url,
      application_name: 'metroon',
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
      stream: () => this.newSocket(),
    });
    // A broken connection is reported by the query that meets it.
    this.pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  }

  /** The rows, if the replica answers and has replayed the primary's log up to `position`. */
  async read<Rows>(position: bigint, text: string, values?: unknown[]): Promise<Rows | undefined> {
    if (!this.usable) {
      if (performance.now() >= this.retryAt) void this.examine();
      return undefined;
    }
    try {
      return await this.withConnection(async (client) => {
        const hasCaughtUp = (): boolean => (this.replayed.get(client) ?? -1n) >= position;
        if (!hasCaughtUp()) await this.notePosition(client);
        return hasCaughtUp() ? ((await client.query(text, values)).rows as Rows) : undefined;
      });
    } catch (error) {
      // Error class 22 means a bad value, which is no fault of the replica.
      if (!(error instanceof pg.DatabaseError && error.code?.startsWith('22'))) this.setAside(error);
      return undefined;
    }
  }

  async close(): Promise<void> {
    const ended = this.pool.end();
    // A frozen server never closes its sockets, and they must not keep this process alive.
    for (const socket of this.sockets) socket.unref();
    await Promise.race([ended, new Promise(setImmediate)]);
  }

  /** Checks in the background whether the replica is usable, so that one that is down delays no request. */
  private async examine(): Promise<void> {
    this.retryAt = Infinity;
    try {
      const wanted = await this.primaryIdentity();
      await this.withConnection(async (client) => {
        const { rows } = await client.query<{ identity: string }>(IDENTITY);
        if (rows[0]?.identity !== wanted) throw new Error('it is no copy of the primary database');
        await this.notePosition(client);
      });
      this.usable = true;
      this.logger.log(`The replica at ${this.name} is in use`);
    } catch (error) {
      this.setAside(error);
    }
  }

  private setAside(error: unknown): void {
    const { message, code } = error as NodeJS.ErrnoException;
    if (this.usable !== false && !this.pool.ending)
      this.logger.error(`The replica at ${this.name} is set aside: ${message || code}`);
    this.usable = false;
    this.retryAt = performance.now() + RETRY_MS;
  }

  private async notePosition(client: pg.PoolClient): Promise<void> {
    const position = (await client.query<{ position: string | null }>(REPLAYED)).rows[0]?.position;
    if (!position) throw new Error('it follows no primary');
    this.replayed.set(client, BigInt(position));
  }

  private async withConnection<Result>(work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect();
    let broken = true;
    try {
      const result = await work(client);
      broken = false;
      return result;
    } finally {
      client.release(broken);
    }
  }

  private newSocket(): Socket {
    const socket = new Socket();
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }
}
