import { ExplainedError } from '@metroon/model';
import { knownMigrations } from '@metroon/platform';
import { pipeline } from 'node:stream/promises';
import type { DataSource, MigrationInterface, QueryRunner } from 'typeorm';
import type { Counts } from './back-up';
import { decodeBackup, type BackupContents, type Table } from './backup-file';
import { TablesRepository } from './tables.repository';

const UPGRADE_SCHEMA = 'metroon_restore';

export function assertRestorable(path: string, { migrations }: BackupContents): void {
  const known = knownMigrations().map(({ name }) => name);
  if (!migrations.every((name) => known.includes(name))) throw new ExplainedError('backup.newer', { path });
}

/** Loads the backup's tables that exist in the schema. Any other table belonged to another program. */
async function load(repository: TablesRepository, path: string, contents: BackupContents): Promise<void> {
  const present = new Set((await repository.list()).map(({ table }) => table));
  const isOurs = ({ table }: Table): boolean => present.has(table);
  await repository.replace(contents.tables.filter(isOurs), async () => {
    const parts = decodeBackup(path);
    let next = await parts.next();
    async function* rows(): AsyncGenerator<Buffer> {
      while (Buffer.isBuffer((next = await parts.next()).value)) yield next.value;
    }
    while (!next.done) {
      const part = next.value;
      if ('table' in part && isOurs(part)) await pipeline(rows(), await repository.write(part));
      else next = await parts.next();
    }
  });
  await repository.advanceSequences(contents.sequences);
}

/** Builds the backup's schema beside the real one, migrates its rows there, and moves them over. */
async function loadOlder(
  runner: QueryRunner,
  path: string,
  contents: BackupContents,
  later: MigrationInterface[],
): Promise<void> {
  const repository = new TablesRepository(runner);
  const earlier = knownMigrations().filter(({ name }) => contents.migrations.includes(name));
  const { tables, sequences } = await repository.inNewSchema(UPGRADE_SCHEMA, async () => {
    for (const migration of earlier) await migration.up(runner);
    await load(repository, path, contents);
    for (const migration of later) await migration.up(runner);
    await repository.runDeferredTriggers();
    return { tables: await repository.list(), sequences: await repository.getSequences() };
  });
  await repository.replace(tables, async () => {
    for (const table of tables) await repository.copyFromSchema(UPGRADE_SCHEMA, table);
  });
  await repository.advanceSequences(sequences);
  await repository.dropSchema(UPGRADE_SCHEMA);
}

/** In one transaction, so that a restore which fails or is interrupted leaves all as it was. */
export function restore(
  dataSource: DataSource,
  path: string,
  contents: BackupContents,
  { force = false }: { force?: boolean },
): Promise<Counts> {
  return dataSource.transaction(async (manager) => {
    const runner = manager.queryRunner as QueryRunner;
    const repository = new TablesRepository(runner);
    await repository.prepareTransaction();
    await repository.takeWriteLock();
    const before = await repository.count();
    if (!force && before.records + before.accounts > 0) throw new ExplainedError('backup.notEmpty', before);
    const later = knownMigrations().filter(({ name }) => !contents.migrations.includes(name));
    await (later.length > 0 ? loadOlder(runner, path, contents, later) : load(repository, path, contents));
    return repository.count();
  });
}
