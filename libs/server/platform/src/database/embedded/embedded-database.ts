import { ExplainedError } from '@metroon/model';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { LOCKS } from '../locks';
import { Cluster } from './cluster';

const RETRY_MS = 200;
/** A start can lose a race with another command, or with the last processes of a killed server. */
const START_ATTEMPTS = 15;
const PATIENCE_MS = 120_000;
/** PostgreSQL's `invalid_catalog_name`. */
const NO_SUCH_DATABASE = '3D000';

/** A new cluster has none. Resolves to the cause if that fails, as when another command has just created it. */
async function createDatabase(url: string): Promise<string | undefined> {
  const address = new URL(url);
  const name = address.pathname.slice(1);
  address.pathname = '/postgres';
  const client = new pg.Client({ connectionString: address.href, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(`CREATE DATABASE ${pg.escapeIdentifier(name)}`);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  } finally {
    await client.end();
  }
}

/**
 * The bundled PostgreSQL. Any number of commands share it: the first to come starts it, each holds
 * a shared lock while it works, and the last to leave stops it.
 */
export class EmbeddedDatabase {
  url = '';
  private lockHolder: pg.Client | undefined;
  private rejoining: Promise<void> | undefined;
  private closed = false;

  private constructor(private readonly cluster: Cluster) {}

  static async open(dataFolder: string): Promise<EmbeddedDatabase> {
    try {
      const database = new EmbeddedDatabase(new Cluster(dataFolder));
      await database.cluster.prepare();
      await database.join();
      return database;
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      throw new ExplainedError('database.dataFolder', { folder: dataFolder, cause: error.message });
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.rejoining;
    const { lockHolder } = this;
    if (!lockHolder) return;
    try {
      await lockHolder.query('SELECT pg_advisory_unlock_shared($1)', [LOCKS.embeddedInUse]);
      const { rows } = await lockHolder.query<{ alone: boolean }>(
        'SELECT pg_try_advisory_lock($1) AS alone',
        [LOCKS.embeddedInUse],
      );
      if (rows[0]?.alone) await this.cluster.stop();
    } catch {
      // The server is gone already.
    }
    await lockHolder.end();
  }

  private async join(): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    let failedStarts = 0;
    let cause = '';
    while (failedStarts < START_ATTEMPTS && Date.now() < deadline) {
      const url = this.cluster.url();
      const failure = url ? await this.connect(url) : await this.cluster.start();
      if (this.lockHolder) return;
      if (failure === undefined) continue;
      cause = failure;
      if (!url) failedStarts++;
      await pause(RETRY_MS);
    }
    throw new ExplainedError('database.cannotStart', { folder: this.cluster.path, cause });
  }

  /** Resolves to the cause if the server is still starting, or is being stopped by its last user. */
  private async connect(url: string): Promise<string | undefined> {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    client.on('error', () => this.lockHolder === client && this.rejoin());
    try {
      await client.connect();
      await client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.embeddedInUse]);
      this.lockHolder = client;
      this.url = url;
      return undefined;
    } catch (error) {
      await client.end();
      const { code, message } = error as pg.DatabaseError;
      return code === NO_SUCH_DATABASE ? createDatabase(url) : message;
    }
  }

  /** Starts the server again if it dies under a running command. */
  private rejoin(): void {
    if (this.closed) return;
    this.lockHolder = undefined;
    this.rejoining = pause(RETRY_MS)
      .then(() => this.join())
      .catch(() => this.rejoin());
  }
}
