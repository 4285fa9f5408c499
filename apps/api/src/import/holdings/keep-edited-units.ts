import { warning, type Problem } from '@metroon/formats';
import type { Description } from '@metroon/model';
import { keepEdits } from '../merging/keep-edits';
import type { TreePlan } from './plan-tree';

type Unit = TreePlan['units'][number] & { imported?: Description };

/** A plan that leaves people's work alone: the fields that they changed, and the units that they added, moved or removed. */
export function keepEditedUnits(
  plan: TreePlan,
): Omit<TreePlan, 'units'> & { units: Unit[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const gone = new Set<string | null>();
  const units = plan.units.flatMap((unit): Unit[] => {
    const { id, stored, entry } = unit;
    if ((stored?.removed && stored.imported) || gone.has(unit.record.parentId)) return gone.add(id) && [];
    const { record, imported, problems: kept } = keepEdits(stored, unit.record, entry.at);
    problems.push(...kept);
    return [{ ...unit, record, imported }];
  });

  const droppable = new Map(plan.dropped.map((unit) => [unit.id, unit]));
  const needed = [
    ...plan.dropped.filter(({ imported }) => imported).map(({ id }) => id),
    ...units.flatMap(({ imported, record }) => (imported && record.parentId) || []),
  ];
  for (const id of needed) {
    const parentId = droppable.get(id)?.record.parentId;
    if (droppable.delete(id) && parentId) needed.push(parentId);
  }
  const spared = plan.dropped.length - droppable.size;
  if (spared > 0) problems.push(warning('unitsKept', { units: spared }, plan.aid.units[0].at));
  return { ...plan, units, dropped: [...droppable.values()], problems };
}
