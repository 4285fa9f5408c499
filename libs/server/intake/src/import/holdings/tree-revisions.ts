import { warning } from '@metroon/formats';
import type { Description } from '@metroon/model';
import {
  documentKey,
  findingAidKeys,
  lookupKeys,
  nextRevision,
  RECORD_ORIGIN,
  type KeySet,
  type Revision,
  type StoredUnit,
} from '@metroon/store';
import type { ArchivalRun } from '../archival-run';
import type { Outcome } from '../import-report';
import { saysTheSame } from '../merging/merge-edition';
import { rowKeysOf } from './graft';
import { EditKeeper } from './keep-edited-units';
import type { TreePlan } from './plan-tree';

function outcomeOf(
  stored: StoredUnit | undefined,
  record: Description,
  { draft = false, sample = false }: ArchivalRun['options'],
): Outcome {
  if (!stored || stored.removed) return 'created';
  // An export that only numbers its units afresh changes nothing.
  const source = record.parentId ? stored.record.source : record.source;
  const isSame = stored.sample === sample && saysTheSame(stored.record, { ...record, source });
  return isSame && (draft || stored.publishedVersion === stored.version) ? 'unchanged' : 'updated';
}

/** The revisions that carry out a plan, made as they are asked for. It counts and reports in `run` as it goes. */
function* treeRevisions(run: ArchivalRun, plan: TreePlan): Generator<Revision<Description>> {
  const { draft = false, sample = false } = run.options;
  const keeper = new EditKeeper(plan, run.problems);
  run.descriptions.unchanged += plan.aid.units.length - plan.units.length;
  for (const unit of plan.units) {
    const kept = unit.isSettled ? undefined : keeper.keep(unit);
    if (!kept) run.descriptions.unchanged++;
    if (!kept || unit.entry.storedId) continue;
    const stored = unit.stored?.whole;
    const outcome = outcomeOf(stored, kept.record, run.options);
    run.descriptions[outcome]++;
    const version = (stored?.version ?? 0) + 1;
    if (outcome !== 'unchanged')
      yield { id: unit.id, version, ...kept, sample, action: draft ? 'draft' : 'publish' };
  }
  const dropped = keeper.dropped();
  // A draft leaves the published tree as it is. The import that publishes it removes these.
  if (draft || dropped.length === 0) return;
  for (const { whole } of dropped) yield nextRevision(whole, 'remove');
  run.problems.push(warning('unitsRemoved', { units: dropped.length }, plan.aid.units[0].at));
}

/**
 * The revisions of several plans. It adds to `keySets` the keys by which a later import finds each tree and row.
 * It empties `plans` as it goes, so that their memory is free by the time the trees are published.
 */
export function* revisionsOfPlans(
  run: ArchivalRun,
  plans: TreePlan[],
  keySets: KeySet[],
): Generator<Revision<Description>> {
  while (plans.length > 0) {
    const plan = plans.shift() as TreePlan;
    const {
      rootId,
      aid,
      units: [top],
    } = plan;
    let isChanged = false;
    for (const revision of treeRevisions(run, plan)) {
      isChanged = true;
      yield revision;
    }
    if (isChanged && top) {
      const { record } = top;
      const keys = [
        ...findingAidKeys(record),
        ...lookupKeys(record),
        ...(aid.oaiId ? [documentKey(aid.oaiId)] : []),
      ];
      keySets.push({ id: rootId, origin: RECORD_ORIGIN, keys });
    }
    for (const rowKeys of rowKeysOf(plan, run.options.source)) keySets.push(rowKeys);
  }
}
