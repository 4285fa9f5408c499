import { Socket } from 'node:net';
import pg from 'pg';

/** How long the database may be silent. A visitor needs an answer soon, and a long import should outlast a stall. */
export const PATIENCE_MS = { server: 4000, command: 60_000 };
const TICK_MS = 250;

const silence = (): Error => Object.assign(new Error('the database does not answer'), { code: 'ETIMEDOUT' });

/**
 * Notices a database that neither answers nor refuses, as one that is frozen or cut off. A time limit on queries
 * could not tell that from a slow query, so after some silence it asks on a new connection. Without an answer
 * it breaks every connection, and refuses new ones at once until the database is heard again.
 */
export class Watchdog {
  /** With the bytes that each had read at the last tick. */
  private readonly sockets = new Map<Socket, number>();
  private timer: NodeJS.Timeout | undefined;
  /** Counted in ticks, so that a process that was busy does not blame the database. */
  private silentMs = 0;
  private away = false;
  private asking = false;

  constructor(
    private readonly address: () => string,
    private readonly patienceMs: number,
  ) {}

  /** For a pool. Each connection goes to where the database is at that moment. */
  clientClass(): new (config: pg.ClientConfig) => pg.Client {
    const watched = { stream: () => this.newSocket(), keepAlive: true, keepAliveInitialDelayMillis: 10_000 };
    const { address } = this;
    return class extends pg.Client {
      constructor(config: pg.ClientConfig) {
        // Given to the driver as it stands, so that its own parameters, such as `sslmode` and `host`, hold.
        super({ ...config, ...watched, connectionString: address() });
      }
    };
  }

  private newSocket(): Socket {
    const socket = new Socket();
    if (this.away) {
      void this.ask();
      process.nextTick(() => socket.destroy(silence()));
      return socket;
    }
    this.sockets.set(socket, 0);
    this.timer ??= setInterval(() => this.tick(), TICK_MS).unref();
    return socket.once('close', () => this.sockets.delete(socket));
  }

  private tick(): void {
    this.silentMs += TICK_MS;
    for (const [socket, before] of this.sockets) {
      if (socket.bytesRead > before) this.silentMs = 0;
      this.sockets.set(socket, socket.bytesRead);
    }
    if (this.sockets.size === 0) {
      clearInterval(this.timer);
      [this.timer, this.silentMs] = [undefined, 0];
    } else if (this.silentMs >= this.patienceMs) {
      this.away = true;
      for (const socket of this.sockets.keys()) socket.destroy(silence());
    } else if (this.silentMs >= this.patienceMs / 4) void this.ask();
  }

  private async ask(): Promise<void> {
    if (this.asking) return;
    this.asking = true;
    const socket = new Socket().unref();
    const limit = setTimeout(() => socket.destroy(silence()), this.patienceMs).unref();
    const client = new pg.Client({ connectionString: this.address(), stream: () => socket });
    client.on('error', () => undefined);
    const answered = await client
      .connect()
      .then(() => client.query('SELECT'))
      // A server that has no connection to spare is alive too.
      .then(Boolean, (error) => error instanceof pg.DatabaseError);
    if (answered) [this.away, this.silentMs] = [false, 0];
    await client.end();
    clearTimeout(limit);
    this.asking = false;
  }
}
