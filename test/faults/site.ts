import { setTimeout as pause } from 'node:timers/promises';
import { run, serve, until } from '../support/command.ts';
import type { Stage } from './stage.ts';

const EMAIL = 'faults@example.org';
const READS = [
  '/api/v1/institutions?q=record',
  '/api/v1/descriptions',
  '/api/v1/accounts',
  '/healthz',
  '/en',
];
const LONGEST_MS = 30_000;

/** A running `metroon serve`, and an admin's token for it. */
export class Site {
  server;
  private readonly stage: Stage;
  private token = '';

  constructor(stage: Stage) {
    this.stage = stage;
  }

  async start(): Promise<void> {
    this.server = await serve([], this.stage.options);
    if (this.token) return;
    await run(['user', 'invite', EMAIL, '--role', 'admin'], this.stage.options);
    this.token = (await run(['token', 'create', EMAIL], this.stage.options)).stdout.trim();
  }

  /** A broken connection, or one that hangs, has status 0. */
  async call(method: string, path: string, body?: object, headers = {}) {
    const isFile = body instanceof Uint8Array;
    const type = body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' };
    try {
      const response = await fetch(this.server.origin + path, {
        method,
        headers: { authorization: `Bearer ${this.token}`, ...type, ...headers },
        body: isFile ? body : JSON.stringify(body),
        signal: AbortSignal.timeout(LONGEST_MS),
      });
      const isJson = /json/.test(response.headers.get('content-type'));
      return { status: response.status, body: await (isJson ? response.json() : response.text()) };
    } catch (error) {
      return { status: 0, body: String(error) };
    }
  }

  /** The reads that got none of some statuses. */
  async unexpected(statuses: number[]): Promise<string[]> {
    const answers = await Promise.all(READS.map((path) => this.call('GET', path)));
    return answers.flatMap(({ status }, at) => (statuses.includes(status) ? [] : `${READS[at]}: ${status}`));
  }

  async recovered(): Promise<void> {
    await until(async () => {
      if (this.server.child.exitCode !== null) throw new Error(this.server.output.stderr);
      return (
        (await this.call('GET', '/healthz')).status === 200 && (await this.unexpected([200])).length === 0
      );
    });
  }

  /** A preview of an upload is a job, and changes no record. */
  async runsJobs(): Promise<boolean> {
    const file = Buffer.from('name,culture,country\nHarbour archives,en,GB\n');
    const path = `/api/v1/desk/uploads/${(await this.call('POST', '/api/v1/desk/uploads?name=a.csv', file)).body.id}`;
    let { state } = (await this.call('POST', `${path}/preview`, {})).body;
    for (let waited = 0; state === 'previewing' && waited < LONGEST_MS; waited += 150) {
      await pause(150);
      ({ state } = (await this.call('GET', path)).body);
    }
    return state === 'previewed';
  }
}
