import type { PublicAuthority, PublicInstitution, RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Publishing } from '../records/published';
import { Timetables } from '../timetables/timetables';
import { WriteLock } from '../write-lock/write-lock';
import { authorityEntry } from './authority-entry';
import { institutionEntry } from './institution-entry';
import type { SearchEntry } from './search-entry';
import { SearchEntryRepository } from './search-entry.repository';
import { unitEntry } from './unit-entry';

const BATCH_SIZE = 1000;

/** Makes the entries that a migration left without words, from the published records. */
@Injectable()
export class EntryUpgradeService {
  constructor(
    private readonly entries: SearchEntryRepository,
    private readonly lock: WriteLock,
    private readonly timetables: Timetables,
    private readonly dataSource: DataSource,
  ) {}

  async run(): Promise<void> {
    if (!(await this.entries.hasEmpty())) return;
    await this.make('institution', (row: Publishing<PublicInstitution>) =>
      institutionEntry(row, this.timetables),
    );
    await this.make<Publishing<PublicAuthority>>('authority', authorityEntry);
    await this.make('description', unitEntry);
  }

  private async make<Row>(kind: RecordKind, entryOf: (row: Row) => SearchEntry): Promise<void> {
    for (let made = BATCH_SIZE; made > 0;) {
      made = await this.lock.hold(this.dataSource.manager, async (manager) => {
        const rows = await this.entries.getSourcesOfEmpty<Row>(manager, kind, BATCH_SIZE);
        await this.entries.put(manager, rows.map(entryOf));
        return rows.length;
      });
    }
  }
}
