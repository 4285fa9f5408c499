import { Socket } from 'node:net';
import pg from 'pg';

/** How long the database may be silent. A visitor needs an answer soon, and a long import should outlast a stall. */
export const PATIENCE_MS = { server: 4000, command: 60_000 };
const TICK_MS = 250;

const noAnswerError = (): Error =>
  Object.assign(new Error('the database does not answer'), { code: 'ETIMEDOUT' });

/**
 * Notices a database that neither answers nor refuses, as one that is frozen or cut off. A time limit on queries
 * could not tell that from a slow query, so after some silence it asks on a new connection. Without an answer
 * it breaks every connection, and refuses new ones at once until the database is heard again.
 */
export class Watchdog {
  /** The open sockets, each with the number of bytes that it had read at the last tick. */
  private readonly sockets = new Map<Socket, number>();
  private timer: NodeJS.Timeout | undefined;
  /**
   * Counted in timer ticks, so that time in which this process was blocked does not count as the database's
   * silence.
   */
  private silentMs = 0;
  private unreachable = false;
  private probing = false;

  constructor(
    private readonly address: () => string,
    private readonly patienceMs: number,
  ) {}

  /**
   * The client class for a pool. Each new connection looks the address up again, because the database may
   * have moved.
   */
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
    if (this.unreachable) {
      void this.probe();
      process.nextTick(() => socket.destroy(noAnswerError()));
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
      this.timer = undefined;
      this.silentMs = 0;
    } else if (this.silentMs >= this.patienceMs) {
      this.unreachable = true;
      for (const socket of this.sockets.keys()) socket.destroy(noAnswerError());
    } else if (this.silentMs >= this.patienceMs / 4) void this.probe();
  }

  private async probe(): Promise<void> {
    if (this.probing) return;
    this.probing = true;
    const socket = new Socket().unref();
    const limit = setTimeout(() => socket.destroy(noAnswerError()), this.patienceMs).unref();
    const client = new pg.Client({ connectionString: this.address(), stream: () => socket });
    client.on('error', () => undefined);
    const answered = await client
      .connect()
      .then(() => client.query('SELECT'))
      // A server that has no connection to spare is alive too.
      .then(Boolean, (error) => error instanceof pg.DatabaseError);
    if (answered) {
      this.unreachable = false;
      this.silentMs = 0;
    }
    await client.end();
    clearTimeout(limit);
    this.probing = false;
  }
}
