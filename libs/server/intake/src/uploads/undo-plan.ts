import { sameValue, type Description, type KeptRecord } from '@metroon/model';
import { faultOf, type AnyRecord, type Revision } from '@metroon/store';
import type { History } from './run.repository';
import { undoImported, undoRecord, type Step } from './undo-record';

export interface Plan extends History {
  steps: Step[];
  kept?: KeptRecord['reason'];
}

export const removes = ({ steps }: Plan): boolean => steps.at(-1)?.action === 'remove';

export const currentOf = ({ revisions }: Plan): AnyRecord => revisions.at(-1)?.record as AnyRecord;
export const resultOf = (plan: Plan): AnyRecord =>
  (plan.steps.at(-1)?.record as AnyRecord | undefined) ?? currentOf(plan);

/** A record whose later edits make no sense without the import stays as it is. */
export function planUndoing(history: History, runId: number): Plan {
  const { steps, edited } = undoRecord(history.revisions, runId);
  const isValid = steps.every(({ record }) => !faultOf(history.kind, record));
  return { ...history, steps: isValid ? steps : [], kept: edited || !isValid ? 'edited' : undefined };
}

function referencesOf({ kind, steps, revisions }: Plan): string[] {
  const last = steps.at(-1) ?? revisions.at(-1);
  if (kind !== 'description' || !last || last.action === 'remove') return [];
  const { parentId, holderId, creators } = last.record as Description;
  return [parentId, holderId, ...creators.map(({ authorityId }) => authorityId)].flatMap((id) => id ?? []);
}

/** Spares the parents, holders and creators of the units that stay. */
export function spareNeeded(plans: Plan[], neededElsewhere: string[]): void {
  const removals = new Map(plans.filter(removes).map((plan) => [plan.id, plan]));
  const needed = new Set([...neededElsewhere, ...plans.flatMap(referencesOf)]);
  for (const id of needed) {
    const plan = removals.get(id);
    if (!plan) continue;
    Object.assign(plan, { steps: [], kept: 'needed' });
    for (const next of referencesOf(plan)) needed.add(next);
  }
}

/** A sample record that the import had replaced is sample data again. */
export function revisionsOf({ id, revisions, steps, imported }: Plan, runId: number): Revision<AnyRecord>[] {
  const latest = revisions.at(-1)?.version ?? 0;
  return steps.map(({ action, record }, index) => ({
    id,
    action,
    version: latest + index + 1,
    record: record as AnyRecord,
    sample: revisions.some((past) => past.sample && sameValue(past.record, record)),
    imported: imported && (undoImported(revisions, runId, imported) as AnyRecord | undefined),
  }));
}
