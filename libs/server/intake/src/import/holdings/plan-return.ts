import type { FindingAid, LinkedCreator, SpillFile } from '@metroon/formats';
import { sameValue, type Description } from '@metroon/model';
import { isInternal, newId } from '@metroon/store';
import { alignUnits, pairsById } from './align-units';
import { orderSiblings, type TreePlan } from './plan-tree';
import { PlannedUnit } from './planned-unit';
import type { TreeUnit } from './tree-unit';

/** It has a draft that is newer than any export, or is not public at all. */
function isInHand({ whole }: TreeUnit): boolean {
  return !whole.removed && (whole.publishedVersion !== whole.version || isInternal(whole.record));
}

/** The units that are in hand, and all below those that the public cannot see. */
function unitsInHand(tree: TreeUnit[]): Set<TreeUnit> {
  const below = Map.groupBy(
    tree.filter(({ removed }) => !removed),
    ({ parentId }) => parentId,
  );
  const inHand = tree.filter(isInHand);
  const unseen = new Set(
    inHand.filter(({ whole }) => whole.publishedVersion === null || isInternal(whole.record)),
  );
  for (const { id } of unseen) for (const child of below.get(id) ?? []) unseen.add(child);
  return unseen.union(new Set(inHand));
}

/** The public part is the file's. The rest was never in it. */
function returned(stored: Description, arriving: Description): Description {
  const { source, holderId, internalIn } = stored;
  const creators = arriving.creators.map((creator: LinkedCreator) => {
    const { record, ...stated } = creator;
    return stored.creators.find(({ authorityId, ...known }) => sameValue(known, stated)) ?? creator;
  });
  const added = arriving.unmapped.filter((one) => !stored.unmapped.some((old) => sameValue(old, one)));
  return { ...arriving, source, holderId, internalIn, creators, unmapped: [...stored.unmapped, ...added] };
}

/**
 * What an export makes of the tree that it was made from. Edits to the file are taken in. It was
 * never the whole truth, so drafts, hidden units and the private part of each record stay as they are.
 */
export function planReturn(aid: FindingAid, tree: TreeUnit[], spillFile: SpillFile): TreePlan {
  const byId = new Map<string | null | undefined, TreeUnit>(tree.map((unit) => [unit.id, unit]));
  const inHand = unitsInHand(tree);
  const known = pairsById(aid.units, byId);
  const candidates = tree.filter((unit) => unit.parentId === null || !inHand.has(unit));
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
      unit.standing = inHand.has(stored) ? 'inHand' : sameValue(record, before) ? 'same' : undefined;
    units.push(unit);
  }

  // A unit that was cut from the file stays if it has one in hand below it.
  const needed = new Set(inHand);
  for (const unit of needed) needed.add(byId.get(unit.parentId) ?? unit);
  const paired = new Set(pairs.values());
  const left = tree.filter((unit) => !unit.removed && !paired.has(unit));
  const untouched = left.filter((unit) => needed.has(unit));
  orderSiblings(units, untouched, true);
  const dropped = left.filter((unit) => !needed.has(unit));
  return { aid, rootId, translating: false, returning: true, units, untouched, dropped };
}
