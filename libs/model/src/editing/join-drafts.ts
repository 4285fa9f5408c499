import { sameValue } from '../same-value';
import type { Draft } from './draft';
import { mergeEdits, type Conflict, type Side } from './merge-edits';

/** The server sets `confirmedOn`, so a difference in it is nobody's edit. */
const isTyped = ({ path }: Conflict): boolean => path[0] !== 'confirmedOn';

/**
 * Joins two drafts of one record, on the later of their bases. `ancestor` is the draft that both went on from.
 * Without one, they are compared with the earlier base.
 */
export function joinDrafts(
  ancestor: Draft | null,
  mine: Draft,
  theirs: Draft,
  choose?: (conflict: Conflict) => Side,
): { draft: Draft; conflicts: Conflict[] } {
  const earlier = mine.version <= theirs.version ? mine : theirs;
  const { version, base } = earlier === mine ? theirs : mine;
  const start = ancestor && ancestor.version <= earlier.version ? ancestor.record : earlier.base;
  const { merged, conflicts } = mergeEdits(start, mine.record, theirs.record, choose);
  return {
    draft: { version, base, record: merged, id: theirs.id ?? mine.id },
    conflicts: conflicts.filter(isTyped),
  };
}

/**
 * Adds a returned submission to a draft. A draft that was begun while the submission waited has the submitted
 * changes in its base. They are taken out of it, so that they count as unpublished again.
 */
export function withReturned(draft: Draft, returned: Draft): Draft {
  const withoutSubmission = mergeEdits(returned.record, draft.base, returned.base).merged;
  const withSubmission = mergeEdits(returned.base, returned.record, draft.base, () =>
    draft.version > returned.version ? 'theirs' : 'mine',
  ).merged;
  const { merged, conflicts } = mergeEdits(draft.base, draft.record, withSubmission);
  const { version } = draft;
  return {
    version,
    base: withoutSubmission,
    record: merged,
    returned: conflicts.some(isTyped)
      ? { version, base: withoutSubmission, record: withSubmission }
      : draft.returned,
  };
}

/** Whether a record has every change that a draft makes. */
export function includesDraft(record: Draft['record'], draft: Draft): boolean {
  const { merged } = mergeEdits(draft.base, draft.record, record, (conflict) =>
    isTyped(conflict) ? 'mine' : 'theirs',
  );
  return !draft.returned && sameValue(merged, record);
}
