import type { DataSource } from 'typeorm';
import { writeWhole } from '../export/write-files';
import { encodeBackup, type BackupPart } from './backup-file';
import { TablesRepository } from './tables.repository';

export interface Counts {
  records: number;
  accounts: number;
}

/** Writes every table as it was at one instant. Nobody who reads or writes meanwhile has to wait. */
export async function backUp(dataSource: DataSource, path: string): Promise<Counts> {
  const runner = dataSource.createQueryRunner();
  const repository = new TablesRepository(runner);
  try {
    const present = await repository.list();
    await runner.startTransaction('REPEATABLE READ');
    await repository.prepareTransaction();
    // Lock before the first query takes the snapshot, because a snapshot does not protect against a restore or a
    // migration.
    await repository.lockForReading(present);
    const counts = await repository.count();
    async function* parts(): AsyncGenerator<BackupPart> {
      const migrations = await repository.getMigrations();
      const sequences = await repository.getSequences();
      yield { createdAt: new Date().toISOString(), migrations, sequences };
      for (const table of await repository.list()) {
        yield table;
        yield* await repository.read(table);
      }
    }
    await writeWhole(path, encodeBackup(parts()), { isPrivate: true });
    await runner.commitTransaction();
    return counts;
  } finally {
    // After a failure a COPY may be under way, and only closing the connection ends that.
    if (runner.isTransactionActive) await repository.disconnect();
    await runner.release();
  }
}
