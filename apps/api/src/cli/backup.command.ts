import { assertRestorable, backUp, checkBackup, restore } from '@metroon/exchange';
import { ExplainedError } from '@metroon/model';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

export interface RestoreFlags extends DataOptions {
  force?: boolean;
  check?: boolean;
}

export async function runBackup(terminal: Terminal, path: string, flags: DataOptions): Promise<number> {
  // A mistyped folder would otherwise give a good backup of nothing.
  if (!process.env.DATABASE_URL && !existsSync(join(flags.data, 'postgres')))
    throw new ExplainedError('backup.noDatabase', { folder: flags.data });
  const counts = await withDirectory(terminal, flags, (app) => backUp(app.get(DataSource), path));
  terminal.tell(terminal.text('backup.written', { path, ...counts }));
  return EXIT.done;
}

export async function runRestore(terminal: Terminal, path: string, flags: RestoreFlags): Promise<number> {
  const contents = await checkBackup(path);
  assertRestorable(path, contents);
  terminal.tell(terminal.text('backup.sound', { path, date: contents.createdAt }));
  if (flags.check) return EXIT.done;
  const counts = await withDirectory(terminal, flags, (app) =>
    restore(app.get(DataSource), path, contents, flags),
  );
  terminal.tell(terminal.text('backup.restored', { ...counts }));
  return EXIT.done;
}
