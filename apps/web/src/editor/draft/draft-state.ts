import {
  joinDrafts,
  sameValue,
  type Conflict,
  type CreatedRecord,
  type Draft,
  type DraftReading,
  type Side,
} from '@metroon/model';
import type { DeviceCopy } from './local-draft';

/** A copy to be joined into the page's draft. A returned submission is joined in the same way. */
export type WaitingCopy = DeviceCopy & { isReturned?: true };

/** What one open page knows of a draft. */
export interface DraftState {
  /** What the form shows. */
  draft: Draft | null;
  /** The server's draft, as it was last seen. */
  synced: Draft | null;
  /** Not joined yet, because the first of them has `conflicts` with `draft`. */
  waiting: WaitingCopy[];
  conflicts: Conflict[];
  /** The draft of a new record has made one already. `unsent` is what was typed after that. */
  created?: { record: CreatedRecord; unsent: Draft | null; copy?: DeviceCopy };
}

export const NO_DRAFT: DraftState = { draft: null, synced: null, waiting: [], conflicts: [] };

const contentOf = (draft: Draft | null): unknown =>
  draft && [draft.version, draft.base, draft.record, draft.id];

export function isUnsent({ draft, synced }: Pick<DraftState, 'draft' | 'synced'>): boolean {
  return (
    draft !== null && (synced?.returned !== undefined || !sameValue(contentOf(draft), contentOf(synced)))
  );
}

/** What a copy adds to the server's draft, once that has been published or discarded. */
function addedBy(copy: DeviceCopy): Draft | null {
  const { draft, synced } = copy;
  if (!isUnsent(copy)) return null;
  return synced && sameValue(synced.base, draft.base) ? { ...draft, base: synced.record } : draft;
}

function joinCopy(
  { draft, synced }: DraftState,
  copy: DeviceCopy,
  choose?: (conflict: Conflict) => Side,
): Pick<DraftState, 'draft' | 'conflicts'> {
  if (!draft) return { draft: addedBy(copy), conflicts: [] };
  // The server has an autosave of this very copy, whose answer was lost.
  const ancestor = copy.writer && synced?.writer === copy.writer ? synced : copy.synced;
  if (!isUnsent({ draft: copy.draft, synced: ancestor })) return { draft, conflicts: [] };
  if (draft === ancestor) return { draft: copy.draft, conflicts: [] };
  return joinDrafts(ancestor, copy.draft, draft, choose);
}

/** Joins the waiting copies, up to the first that has conflicts. `choose` settles those of the very first. */
export function joinWaiting(state: DraftState, choose?: (conflict: Conflict) => Side): DraftState {
  const [copy, ...waiting] = state.waiting;
  if (!copy) return { ...state, conflicts: [] };
  const { draft, conflicts } = joinCopy(state, copy, choose);
  return conflicts.length > 0 && !choose
    ? { ...state, conflicts }
    : joinWaiting({ ...state, draft, waiting });
}

/** The server's draft, with this device's copies joined into it. */
export function stateOf({ draft, created }: DraftReading, copies: DeviceCopy[]): DraftState {
  const state = { ...NO_DRAFT, draft, synced: draft };
  for (const record of created) {
    const copy = copies.find((one) => one.draft.id === record.draftId);
    const stored = draft?.id === record.draftId ? draft : null;
    const unsent = copy ? joinCopy({ ...state, draft: stored }, copy).draft : stored;
    if (copy ?? stored) return { ...state, draft: copy?.draft ?? draft, created: { record, unsent, copy } };
  }
  const returned = draft?.returned
    ? [{ draft: draft.returned, synced: null, isReturned: true as const }]
    : [];
  return joinWaiting({ ...state, waiting: [...copies, ...returned] });
}
