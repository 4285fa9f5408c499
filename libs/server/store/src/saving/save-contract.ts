import type { RecordContent } from '@metroon/model';
import type { EntityManager } from 'typeorm';
import type { Provenance, Revision } from '../records/record.repository';
import type { RecordKind } from '../records/revision.entity';

/** Revisions of one kind of record, at most one for each record. They may be made one by one as they are read. */
export type Changes<Kind extends RecordKind = RecordKind> = {
  [One in Kind]: { kind: One; revisions: Iterable<Revision<RecordContent[One]>> };
}[Kind];

/** For a caller that learns the kind only at run time. A save checks each record against the schema of its kind. */
export function changesOf<Kind extends RecordKind>(
  kind: Kind,
  revisions: Revision<RecordContent[Kind]>[],
): Changes<Kind> {
  return { kind, revisions };
}

export interface SaveOptions {
  /** Hears of each invalid revision, which is then left out. Without it, one invalid revision fails the whole save. */
  onInvalid?: (id: string, cause: string) => void;
}

/** What saving means for one kind of record: its revisions, its keys and its public copy. The revisions are valid. */
export interface RecordSaver<Content> {
  save(manager: EntityManager, revisions: Iterable<Revision<Content>>, provenance: Provenance): Promise<void>;
}
