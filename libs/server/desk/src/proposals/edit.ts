import type { RecordContent } from '@metroon/model';
import type { RecordKind, Stored } from '@metroon/store';

/** One person's change of one record. Its `kind` tells the type of its records. */
export type Edit<Kind extends RecordKind = RecordKind> = {
  [One in Kind]: {
    kind: One;
    id: string;
    /** Undefined for a new record. */
    stored: Stored<RecordContent[One]> | undefined;
    record: RecordContent[One];
    action: 'publish' | 'remove' | 'draft';
  };
}[Kind];

/** For a caller that learns the kind only at run time, as from a route. */
export function editOf<Kind extends RecordKind>(
  { kind, id }: { kind: Kind; id: string },
  stored: Stored<RecordContent[Kind]> | undefined,
  record: RecordContent[Kind],
  action: Edit['action'] = 'publish',
): Edit<Kind> {
  return { kind, id, stored, record, action };
}
