import type { CreatedRecord, RecordKind } from '@metroon/model';
import { editorPath } from '../record-paths';

/** How a page was reached from the draft of a new record that had been sent already. */
interface Arrival {
  /** Publish was pressed with further changes, which are still to be sent. */
  publishes: boolean;
}

/** By the key of the draft. They are kept in memory only, so that a reload publishes nothing. */
export const arrivals = new Map<string, Arrival>();

/** Identifies a draft among all those that a browser keeps. */
export const deviceKeyOf = (accountId: string | undefined, kind: RecordKind, key: string): string =>
  `${accountId}.${kind}.${key}`;

/** The page that goes on with a record that was sent, and the key of its draft. */
export function pageOf(
  kind: RecordKind,
  { recordId, submission }: CreatedRecord,
): { path: string; key: string } {
  if (!submission) return { path: editorPath({ kind, id: recordId }), key: recordId };
  return submission.state === 'open'
    ? { path: `/new/${kind}?waiting=${recordId}`, key: `waiting.${recordId}` }
    : { path: `/new/${kind}?returned=${submission.id}`, key: `returned.${submission.id}` };
}
