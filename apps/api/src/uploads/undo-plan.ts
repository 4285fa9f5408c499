import { authoritySchema, descriptionSchema, institutionSchema, type Description, type KeptRecord } from '@metroon/model';
import type { History } from './run.repository';
import { undoRecord, type Step } from './undo-record';

const SCHEMAS = { institution: institutionSchema, description: descriptionSchema, authority: authoritySchema };

export interface Plan extends History {
  steps: Step[];
  kept?: KeptRecord['reason'];
}

export const removes = ({ steps }: Plan): boolean => steps.at(-1)?.action === 'remove';

/** A record whose later edits make no sense without the import stays as it is. */
export function planUndoing(history: History, runId: number): Plan {
  const { steps, edited } = undoRecord(history.revisions, runId);
  const isValid = steps.every(({ record }) => SCHEMAS[history.kind].safeParse(record).success);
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
