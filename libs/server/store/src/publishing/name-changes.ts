import type { RecordKind } from '../records/revision.entity';

/** The kinds of record that a unit names: its creators and its holder. */
export const NAMED_KINDS = ['authority', 'institution'] as const satisfies RecordKind[];
export type NamedKind = (typeof NAMED_KINDS)[number];

/** The columns of `published_description` that name other records. */
export interface NamingRow {
  holder_id?: string | null;
  first_creator_ids: string[];
}

type IdsByKind = Record<NamedKind, Set<string>>;

function addNames(ids: IdsByKind, rows: NamingRow[]): void {
  for (const { holder_id, first_creator_ids } of rows) {
    if (holder_id) ids.institution.add(holder_id);
    for (const id of first_creator_ids) ids.authority.add(id);
  }
}

/** Collects the creators and holders in the public units that one save writes and deletes. */
export class NameChanges {
  /** A public unit names these after the save. */
  readonly written: IdsByKind = { authority: new Set(), institution: new Set() };
  /** A public unit named these before it. */
  readonly deleted: IdsByKind = { authority: new Set(), institution: new Set() };

  noteWritten(rows: NamingRow[]): void {
    addNames(this.written, rows);
  }

  noteDeleted(rows: NamingRow[]): void {
    addNames(this.deleted, rows);
  }
}
