import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { postgresOf } from '../support/command.ts';
import { startPostgres } from '../support/postgres.ts';
import type { Scratch } from '../support/scratch.ts';

/** A database that flushes its commits to disk, and the way for commands to reach it. */
export interface Stage {
  options: { env?: object; cwd?: string };
  cluster: string;
  url(): string;
  /** What an operator does after a crash. For the embedded database Metroon must do it. */
  restart?(): Promise<unknown>;
  stop?(): Promise<unknown>;
}

/** It runs while a command does. */
export function embeddedStage(scratch: Scratch): Stage {
  const cwd = mkdtempSync(join(scratch.path, 'site-'));
  const data = join(cwd, 'data');
  return { options: { cwd }, cluster: join(data, 'postgres'), url: () => postgresOf(data).url };
}

export async function externalStage(): Promise<Stage> {
  const postgres = await startPostgres({ durable: true });
  const url = await postgres.createDatabase();
  return {
    options: { env: { DATABASE_URL: url } },
    cluster: postgres.data,
    url: () => url,
    restart: () => postgres.start(),
    stop: () => postgres.stop(),
  };
}
