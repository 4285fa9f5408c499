import { warning, type Problem } from '@metroon/formats';
import type { Description } from '@metroon/model';
import { keepEdits } from '@metroon/store';
import type { TreePlan } from './plan-tree';
import type { PlannedUnit } from './planned-unit';
import type { TreeUnit } from './tree-unit';

/** Leaves people's work in a tree alone: the fields that they changed, and the units that they added, moved or removed. */
export class EditKeeper {
  private readonly gone = new Set<string | null>();
  private readonly parentsOfEdited: string[] = [];

  constructor(
    private readonly plan: TreePlan,
    private readonly problems: Problem[],
  ) {}

  /** Takes the plan's units in their order. Undefined for one that is to stay removed. */
  keep(unit: PlannedUnit): { record: Description; imported?: Description } | undefined {
    const stored = unit.stored?.whole;
    if ((stored?.removed && stored.imported) || this.gone.has(unit.parentId)) {
      this.gone.add(unit.id);
      return undefined;
    }
    const { record, imported, problems } = keepEdits(stored, unit.record, unit.entry.at);
    this.problems.push(...problems);
    // A person confirmed the former holder, not the one that the file now leads to.
    if (record.inferredHolder === false && record.holderId !== stored?.record.holderId)
      record.inferredHolder = unit.holderMarks?.inferredHolder;
    if (imported && record.parentId) this.parentsOfEdited.push(record.parentId);
    return { record, imported };
  }

  /** Call it after `keep`. The units that the file no longer has, except those that a person's work depends on. */
  dropped(): TreeUnit[] {
    const { dropped, aid } = this.plan;
    const droppable = new Map(dropped.map((unit) => [unit.id, unit]));
    const needed = [
      ...dropped.filter(({ whole }) => whole.imported).map(({ id }) => id),
      ...this.parentsOfEdited,
    ];
    for (const id of needed) {
      const parentId = droppable.get(id)?.parentId;
      if (droppable.delete(id) && parentId) needed.push(parentId);
    }
    const spared = dropped.length - droppable.size;
    if (spared > 0) this.problems.push(warning('unitsKept', { units: spared }, aid.units[0].at));
    return [...droppable.values()];
  }
}
