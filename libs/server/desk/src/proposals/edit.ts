import type { RecordKind } from '@metroon/model';
import type { AnyRecord, Stored } from '@metroon/store';

/** One person's change of one record. */
export interface Edit {
  kind: RecordKind;
  id: string;
  stored: Stored<AnyRecord> | undefined;
  record: AnyRecord;
  action: 'publish' | 'remove';
}
