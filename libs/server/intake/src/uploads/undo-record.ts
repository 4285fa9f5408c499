import { mergeRestated, sameValue } from '@metroon/model';
import { isBareName, type AnyRecord, type RevisionAction } from '@metroon/store';

export interface PastRevision<Content = object> {
  version: number;
  action: RevisionAction;
  record: Content;
  runId: number | null;
  sample: boolean;
}

export interface Step {
  action: RevisionAction;
  record: object;
}

export interface Undoing {
  /** The revisions to write, in order. */
  steps: Step[];
  /** The record was changed after the import, and that change is kept. */
  edited: boolean;
}

/** What the desk holds after each revision, and what the public sees. */
const latest = (history: PastRevision[]): object | undefined =>
  history.at(-1)?.action === 'remove' ? undefined : history.at(-1)?.record;

/** A bare name counts as published, because saving leaves it to its units whether the public sees it. */
function shown(history: PastRevision[]): object | undefined {
  const actionOf = ({ action, record }: PastRevision): RevisionAction =>
    action !== 'remove' && isBareName(record as AnyRecord) ? 'publish' : action;
  const last = history.findLast((revision) => actionOf(revision) !== 'draft');
  return last && actionOf(last) === 'publish' ? last.record : undefined;
}

/** Reverts the run's revisions, the last first. Where a later change conflicts with one, the later change is kept. */
function takeBack(
  history: PastRevision[],
  runId: number,
  view: typeof latest,
  start = view(history),
): object | undefined {
  return history.reduceRight((now, revision, index) => {
    if (revision.runId !== runId) return now;
    const before = view(history.slice(0, index));
    const after = view(history.slice(0, index + 1));
    if (sameValue(now, after)) return before;
    return now && before && after ? mergeRestated(after, before, now, () => 'theirs').merged : now;
  }, start);
}

/** How one record goes back to what it was without an import. Its draft and its published version go back separately. */
export function undoRecord(history: PastRevision[], runId: number): Undoing {
  const record = takeBack(history, runId, latest);
  const published = takeBack(history, runId, shown);
  const now = latest(history);
  const lastOfRun = history.findLastIndex((revision) => revision.runId === runId);
  const edited = !sameValue(now, latest(history.slice(0, lastOfRun + 1)));
  if (!record) return { steps: now ? [{ action: 'remove', record: now }] : [], edited };
  const steps: Step[] = [];
  if (!sameValue(published, shown(history)))
    steps.push(published ? { action: 'publish', record: published } : { action: 'withdraw', record });
  if (!sameValue(record, steps[0]?.record ?? now))
    steps.push({ action: sameValue(record, published) ? 'publish' : 'draft', record });
  return { steps, edited };
}

/** The same for the record as imports alone would have left it, by which the next import tells its changes from a person's. */
export function undoImported(history: PastRevision[], runId: number, imported: object): object | undefined {
  return takeBack(history, runId, latest, imported);
}
