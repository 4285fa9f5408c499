import { ExplainedError } from '@metroon/model';
import type { Type } from '@nestjs/common';
import { DataSource, MigrationExecutor, type DataSourceOptions, type MigrationInterface } from 'typeorm';
import { LOCKS } from './locks';
import { Institutions1797850000000 } from './migrations/1797850000000-institutions';
import { Holdings1797860000000 } from './migrations/1797860000000-holdings';
import { Visits1797870000000 } from './migrations/1797870000000-visits';
import { Registry1797880000000 } from './migrations/1797880000000-registry';
import { Upkeep1797881000000 } from './migrations/1797881000000-upkeep';
import { Council1797882000000 } from './migrations/1797882000000-council';
import { Geocoder1797886000000 } from './migrations/1797886000000-geocoder';
import { Roster1797888000000 } from './migrations/1797888000000-roster';
import { Search1797890000000 } from './migrations/1797890000000-search';
import { ImportSpeed1797891000000 } from './migrations/1797891000000-import-speed';
import { DeskLines1797892000000 } from './migrations/1797892000000-desk-lines';
import { TermStamp1797893000000 } from './migrations/1797893000000-term-stamp';
import { Items1797900000000 } from './migrations/1797900000000-items';
import { Harvest1797901000000 } from './migrations/1797901000000-harvest';
import { Erasure1797910000000 } from './migrations/1797910000000-erasure';
import { UnreadColumns1797920000000 } from './migrations/1797920000000-unread-columns';
import { FailedJobs1797921000000 } from './migrations/1797921000000-failed-jobs';
import { BareNames1797930000000 } from './migrations/1797930000000-bare-names';
import { KeyedRequests1797932000000 } from './migrations/1797932000000-keyed-requests';
import { ReferenceCodes1797933000000 } from './migrations/1797933000000-reference-codes';
import { Deliveries1797934000000 } from './migrations/1797934000000-deliveries';
import { UnconfirmedEdits1797934100000 } from './migrations/1797934100000-unconfirmed-edits';
import { HarvestedSample1797935000000 } from './migrations/1797935000000-harvested-sample';
import { UnsettledHolders1797936000000 } from './migrations/1797936000000-unsettled-holders';
import { PostalMarks1797936100000 } from './migrations/1797936100000-postal-marks';
import { ColumnMappings1797936200000 } from './migrations/1797936200000-column-mappings';
import { SecondFactor1797937000000 } from './migrations/1797937000000-second-factor';
import { isOutage } from './outage';
import { PATIENCE_MS, Watchdog } from './watchdog';

const MIGRATIONS = [
  Institutions1797850000000,
  Holdings1797860000000,
  Visits1797870000000,
  Registry1797880000000,
  Upkeep1797881000000,
  Council1797882000000,
  Geocoder1797886000000,
  Roster1797888000000,
  Search1797890000000,
  ImportSpeed1797891000000,
  DeskLines1797892000000,
  TermStamp1797893000000,
  Items1797900000000,
  Harvest1797901000000,
  Erasure1797910000000,
  UnreadColumns1797920000000,
  FailedJobs1797921000000,
  BareNames1797930000000,
  KeyedRequests1797932000000,
  ReferenceCodes1797933000000,
  Deliveries1797934000000,
  UnconfirmedEdits1797934100000,
  HarvestedSample1797935000000,
  UnsettledHolders1797936000000,
  PostalMarks1797936100000,
  ColumnMappings1797936200000,
  SecondFactor1797937000000,
];
const OLDEST_POSTGRES = 15;

export const knownMigrations = (): (MigrationInterface & { name: string })[] =>
  MIGRATIONS.map((Migration) => new Migration());

function optionsFor(watchdog: Watchdog, entities: Type[]): DataSourceOptions {
  return {
    type: 'postgres',
    entities,
    migrations: MIGRATIONS,
    installExtensions: false,
    applicationName: 'metroon',
    connectTimeoutMS: 8000,
    extra: { Client: watchdog.clientClass() },
  };
}

/** A connection's address without its password. */
function shownAddress(url: string): string {
  const parsed = URL.parse(url);
  return parsed ? `${parsed.host}${parsed.pathname}` : 'DATABASE_URL';
}

async function assertSuitable(dataSource: DataSource): Promise<void> {
  const [server] = await dataSource.query<[{ version: number; encoding: string; icu: boolean }]>(`
    SELECT current_setting('server_version_num')::integer / 10000 AS version,
           current_setting('server_encoding') AS encoding,
           EXISTS (SELECT FROM pg_collation WHERE collname = 'und-x-icu') AS icu`);
  if (server.version < OLDEST_POSTGRES || server.encoding !== 'UTF8' || !server.icu) {
    throw new ExplainedError('database.unsuitable', {
      oldest: OLDEST_POSTGRES,
      version: server.version,
      encoding: server.encoding,
    });
  }
}

/** Holds a lock, so that each migration runs once even if several commands start together. */
async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (manager) => {
    await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migration]);
    const executor = new MigrationExecutor(dataSource, manager.queryRunner);
    const known = knownMigrations().map(({ name }) => name);
    const unknown = (await executor.getExecutedMigrations()).find(({ name }) => !known.includes(name));
    if (unknown) throw new ExplainedError('database.newer', { migration: unknown.name });
    await executor.executePendingMigrations();
  });
}

/** Connects, and brings the schema up to date. */
export async function openDataSource(
  address: () => string,
  entities: Type[],
  patienceMs = PATIENCE_MS.command,
): Promise<DataSource> {
  const url = address();
  if (!/^postgres(ql)?:\/\//.test(url)) throw new ExplainedError('database.badUrl');
  const dataSource = new DataSource(optionsFor(new Watchdog(address, patienceMs), entities));
  try {
    await dataSource.initialize();
    await assertSuitable(dataSource);
    await migrate(dataSource).catch((error: Error) => {
      if (error instanceof ExplainedError || isOutage(error)) throw error;
      throw new ExplainedError('database.cannotMigrate', {
        address: shownAddress(url),
        cause: (error as Error).message,
      });
    });
    return dataSource;
  } catch (error) {
    if (dataSource.isInitialized) await dataSource.destroy();
    if (error instanceof ExplainedError) throw error;
    const { message, code = '' } = error as NodeJS.ErrnoException;
    throw new ExplainedError('database.unreachable', { address: shownAddress(url), cause: message || code });
  }
}
