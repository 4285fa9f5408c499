import { DESK_ENTITIES } from '@metroon/desk';
import { IDENTITY_ENTITIES } from '@metroon/identity';
import { INTAKE_ENTITIES } from '@metroon/intake';
import { EmbeddedDatabase, openDataSource, PLATFORM_ENTITIES } from '@metroon/platform';
import { STORE_ENTITIES } from '@metroon/store';
import type { DataSource } from 'typeorm';

const ENTITIES = [
  ...PLATFORM_ENTITIES,
  ...STORE_ENTITIES,
  ...IDENTITY_ENTITIES,
  ...DESK_ENTITIES,
  ...INTAKE_ENTITIES,
];

export interface Database {
  dataSource: DataSource;
  close(): Promise<void>;
}

/** The database at `externalUrl`, or without one the embedded database in the data folder. */
export async function openDatabase(
  dataFolder: string,
  externalUrl: string | undefined,
  patienceMs?: number,
): Promise<Database> {
  const embedded = externalUrl ? undefined : await EmbeddedDatabase.open(dataFolder);
  try {
    // Another command may start the embedded server again, on another port.
    const dataSource = await openDataSource(() => embedded?.url ?? externalUrl ?? '', ENTITIES, patienceMs);
    const close = async (): Promise<void> => {
      if (dataSource.isInitialized) await dataSource.destroy();
      await embedded?.close();
    };
    return { dataSource, close };
  } catch (error) {
    await embedded?.close();
    throw error;
  }
}
