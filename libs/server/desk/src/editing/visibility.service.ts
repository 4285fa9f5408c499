import type { RecordAddress, RecordKind, RecordLine, Visibility } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import {
  isInternal,
  isUnusedName,
  PublishedDescriptionRepository,
  RecordStore,
  type AnyRecord,
  type Stored,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { recordLine } from './record-line';

function visibilityOf(stored: Stored<AnyRecord>, shownUnits: Set<string>): Visibility {
  const { id, record, removed, publishedVersion } = stored;
  if (removed) return 'removed';
  if (!('rootId' in record)) {
    if (isUnusedName(stored)) return 'unnamed';
    return publishedVersion === null ? 'draft' : 'public';
  }
  if (shownUnits.has(id)) return 'public';
  if (isInternal(record)) return 'internal';
  // A top level that is published and hidden was internal when it was last published.
  return publishedVersion === null || !record.parentId ? 'draft' : 'hiddenAbove';
}

/** Tells the desk whether the public sees a record. For units it asks what publishing wrote. */
@Injectable()
export class VisibilityService {
  constructor(
    private readonly store: RecordStore,
    private readonly published: PublishedDescriptionRepository,
    private readonly dataSource: DataSource,
  ) {}

  async of({ kind, id }: RecordAddress, manager: EntityManager): Promise<Visibility> {
    const stored = await this.store.get(kind, id, manager);
    return visibilityOf(stored, await this.findShownUnits(kind, [stored], manager));
  }

  async lineOf(reader: Reader, kind: RecordKind, stored: Stored<AnyRecord>): Promise<RecordLine> {
    return recordLine(reader, kind, stored, visibilityOf(stored, await this.findShownUnits(kind, [stored])));
  }

  async linesOf(reader: Reader, kind: RecordKind, records: Stored<AnyRecord>[]): Promise<RecordLine[]> {
    const shownUnits = await this.findShownUnits(kind, records);
    return records.map((stored) => recordLine(reader, kind, stored, visibilityOf(stored, shownUnits)));
  }

  private async findShownUnits(
    kind: RecordKind,
    records: Stored<AnyRecord>[],
    manager = this.dataSource.manager,
  ): Promise<Set<string>> {
    if (kind !== 'description' || records.length === 0) return new Set();
    return this.published.findShown(
      manager,
      records.map(({ id }) => id),
    );
  }
}
