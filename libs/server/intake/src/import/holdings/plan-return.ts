import type { FindingAid, LinkedCreator, SpillFile } from '@metroon/formats';
import { sameValue, type Description } from '@metroon/model';
import { isInternal, newId } from '@metroon/store';
import { alignUnits, pairsById } from './align-units';
import { orderSiblings, type TreePlan } from './plan-tree';
import { PlannedUnit } from './planned-unit';
import type { TreeUnit } from './tree-unit';

/** Whether a unit has a draft or is internal. No export showed it as it is now. */
function isUnpublished({ whole }: TreeUnit): boolean {
  return !whole.removed && (whole.publishedVersion !== whole.version || isInternal(whole.record));
}

/** The units with a draft, the internal ones, and all below those that the public cannot see. */
function unpublishedUnits(tree: TreeUnit[]): Set<TreeUnit> {
  const below = Map.groupBy(
    tree.filter(({ removed }) => !removed),
    ({ parentId }) => parentId,
  );
  const unpublished = tree.filter(isUnpublished);
  const unseen = new Set(
    unpublished.filter(({ whole }) => whole.publishedVersion === null || isInternal(whole.record)),
  );
  for (const { id } of unseen) for (const child of below.get(id) ?? []) unseen.add(child);
  return unseen.union(new Set(unpublished));
}

/** Takes the public fields from the file, and keeps the stored private ones, which no export has. */
function returned(stored: Description, arriving: Description): Description {
  const { source, holderId, inferredHolder, internalIn } = stored;
  const creators = arriving.creators.map((creator: LinkedCreator) => {
    const { record, ...stated } = creator;
    return stored.creators.find(({ authorityId, ...known }) => sameValue(known, stated)) ?? creator;
  });
  const added = arriving.unmapped.filter((one) => !stored.unmapped.some((old) => sameValue(old, one)));
  return {
    ...arriving,
    source,
    holderId,
    inferredHolder,
    internalIn,
    creators,
    unmapped: [...stored.unmapped, ...added],
  };
}

/**
 * What an export makes of the tree that it was made from. Edits to the file are taken in. It held
 * only what is public, so drafts, hidden units and the private part of each record stay as they are.
 */
export function planReturn(aid: FindingAid, tree: TreeUnit[], spillFile: SpillFile): TreePlan {
  const byId = new Map<string | null | undefined, TreeUnit>(tree.map((unit) => [unit.id, unit]));
  const unpublished = unpublishedUnits(tree);
  const known = pairsById(aid.units, byId);
  const candidates = tree.filter((unit) => unit.parentId === null || !unpublished.has(unit));
  const pairs = alignUnits(aid.units, candidates, { translating: false, partial: false, known });
  const rootId = pairs.get(aid.units[0])?.id ?? newId();
  const units: PlannedUnit[] = [];
  for (const entry of aid.units) {
    const stored = pairs.get(entry);
    const parentId = units[entry.parent ?? -1]?.id ?? null;
    const before = stored?.record;
    const arriving = { ...entry.record, rootId, parentId, position: before?.position ?? 0 };
    const record = before ? returned(before, arriving) : arriving;
    const unit = new PlannedUnit(spillFile, stored?.id ?? newId(), entry, stored, record);
    if (stored && !stored.removed)
      unit.untouched = unpublished.has(stored)
        ? 'unpublished'
        : sameValue(record, before)
          ? 'same'
          : undefined;
    units.push(unit);
  }

  // A unit that was cut from the file stays if it has an unpublished one below it.
  const needed = new Set(unpublished);
  for (const unit of needed) needed.add(byId.get(unit.parentId) ?? unit);
  const paired = new Set(pairs.values());
  const left = tree.filter((unit) => !unit.removed && !paired.has(unit));
  const untouched = left.filter((unit) => needed.has(unit));
  orderSiblings(units, untouched, true);
  const dropped = left.filter((unit) => !needed.has(unit));
  return { aid, rootId, translating: false, returning: true, units, untouched, dropped };
}
