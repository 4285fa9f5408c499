import { ExplainedError } from '@metroon/model';
import { PATIENCE_MS, readReplicaUrls } from '@metroon/platform';
import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DirectoryModule } from '../modules/directory.module';
import { openDatabase } from '../modules/open-database';
import type { Terminal } from './terminal';

export interface DataOptions {
  data: string;
}

/** Settles on Ctrl-C, on a request to end, and when the launcher is killed. */
function stopRequest(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => resolve());
    process.on('disconnect', resolve);
    process.channel?.unref();
  });
}

/** Opens the database for `work`, and closes it however that ends. */
export async function withDatabase<Result>(
  terminal: Terminal,
  { data }: DataOptions,
  work: (directory: DynamicModule, stopped: Promise<void>) => Promise<Result>,
  patienceMs = PATIENCE_MS.server,
): Promise<Result> {
  const replicaUrls = readReplicaUrls(process.env);
  const stopped = stopRequest();
  const database = await openDatabase(data, process.env.DATABASE_URL, patienceMs);
  try {
    return await work(
      DirectoryModule.on(database.dataSource, terminal.installation, terminal.locales, replicaUrls),
      stopped,
    );
  } finally {
    await database.close();
  }
}

/** Runs a command that ends by itself. If it is interrupted, its open transaction is rolled back. */
export async function withDirectory<Result>(
  terminal: Terminal,
  options: DataOptions,
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const inContext = async (directory: DynamicModule, stopped: Promise<void>): Promise<Result> => {
    const app = await NestFactory.createApplicationContext(directory, { logger: false, abortOnError: false });
    const interrupted = stopped.then(() => Promise.reject(new ExplainedError('cli.interrupted')));
    try {
      return await Promise.race([work(app), interrupted]);
    } finally {
      await app.close();
    }
  };
  return withDatabase(terminal, options, inContext, PATIENCE_MS.command);
}
