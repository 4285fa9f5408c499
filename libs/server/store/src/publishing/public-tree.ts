import { textIn, UNDETERMINED } from '@metroon/language';
import { distinct, keptCodeOf, localCodeOf, yearsOf, type Description } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import type { OutlinedUnit, Unit } from '../descriptions/description.repository';
import { sortNames } from '../paging/sort-names';
import { isInternal, publicDescription } from '../privacy/public-description';
import { headingOfUnit } from '../records/record-name';
import type { UnitRow } from '../search-entries/unit-entry';

/** What follows from a unit's place in its tree. These are columns of `published_description`. */
interface Placement {
  depth: number;
  /** Among its published siblings, from 0. */
  rank: number;
  child_count: number;
  local_code: string | undefined;
  holder_id: string | undefined;
  /** Its holder, stated or inherited, is only inferred. This one is kept in the row's record. */
  inferredHolder: true | undefined;
  /** The highest unit at its holder. */
  first_at_holder: boolean;
  /** Its creators, stated or inherited. `first_creator_ids` are those that its parent does not have. */
  creator_ids: string[];
  first_creator_ids: string[];
  /** The years in which it is found. A unit that says nothing of its dates takes its parent's. */
  period: string | undefined;
}

export type SiblingCounts = Pick<Placement, 'rank' | 'child_count'>;

/** What a unit's children inherit from it. */
interface Inherited extends Pick<
  Placement,
  'depth' | 'holder_id' | 'inferredHolder' | 'creator_ids' | 'period'
> {
  nearestCode: string | undefined;
  topCode: string | undefined;
}

/** What is needed to place a unit in its tree. It is small, so that a whole tree fits in memory. */
export interface Outline extends Pick<Unit, 'id' | 'version'>, Pick<Description, 'parentId' | 'position'> {
  hidden: boolean;
  // Each of these is undefined where the unit says nothing.
  identifier: string | undefined;
  keptCode: string | undefined;
  holderId: string | undefined;
  inferredHolder: true | undefined;
  creatorIds: string[] | undefined;
  /** Null for dates that have no years. */
  period: string | null | undefined;
}

export interface PublicUnit {
  id: string;
  placement: Placement;
  inherited: Inherited;
  /** Changes whenever its row must be written again. */
  digest: string;
}

function periodOf({ dates }: OutlinedUnit['record']): string | null {
  const { from, to } = yearsOf(dates);
  if (from === null && to === null) return null;
  return from !== null && to !== null && from > to ? `[${to},${from}]` : `[${from ?? ''},${to ?? ''}]`;
}

export function outlineOf({ id, version, record }: OutlinedUnit): Outline {
  const { parentId, position, identifier, holderId, creators, dates } = record;
  return {
    id,
    version,
    parentId,
    position,
    hidden: isInternal(record),
    identifier,
    keptCode: keptCodeOf(record),
    holderId,
    inferredHolder: record.inferredHolder || undefined,
    creatorIds:
      creators.length > 0 ? distinct(creators.flatMap(({ authorityId }) => authorityId ?? [])) : undefined,
    period: dates.length > 0 ? periodOf(record) : undefined,
  };
}

function place(
  unit: Outline,
  { rank, child_count }: SiblingCounts,
  above: Inherited | undefined,
): PublicUnit {
  const depth = above ? above.depth + 1 : 0;
  const code = unit.keptCode ?? localCodeOf(unit.identifier, above?.nearestCode, above?.topCode);
  const holder_id = unit.holderId ?? above?.holder_id;
  const creator_ids = unit.creatorIds ?? above?.creator_ids ?? [];
  const period = unit.period === undefined ? above?.period : (unit.period ?? undefined);
  const inferredHolder = unit.holderId ? unit.inferredHolder : above?.inferredHolder;
  const isFirst = !above || holder_id !== above.holder_id || inferredHolder !== above.inferredHolder;
  const placement: Placement = {
    depth,
    rank,
    child_count,
    local_code: code,
    holder_id,
    inferredHolder,
    first_at_holder: isFirst,
    creator_ids,
    first_creator_ids: creator_ids.filter((id) => isFirst || !above.creator_ids.includes(id)),
    period,
  };
  const nearestCode = code ?? above?.nearestCode;
  const topCode = above ? above.topCode : code;
  return {
    id: unit.id,
    placement,
    inherited: { depth, holder_id, inferredHolder, creator_ids, period, nearestCode, topCode },
    digest: matchKey(unit.version, placement),
  };
}

/**
 * The one place that decides which units of a tree the public sees: none that is internal, or below one that is.
 * For a part of a tree, `knownCounts` tells what cannot be counted in it.
 */
export function* publicUnits(
  live: Outline[],
  knownCounts?: Map<string, SiblingCounts>,
): Generator<PublicUnit> {
  const children = Map.groupBy(
    live.filter(({ hidden }) => !hidden).sort((a, b) => a.position - b.position),
    ({ parentId }) => parentId,
  );
  const waiting: [Outline[], Inherited?][] = [[children.get(null) ?? []]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [siblings, above] = next;
    for (const [index, unit] of siblings.entries()) {
      const below = children.get(unit.id);
      const counted = { rank: above ? index : 0, child_count: below?.length ?? 0 };
      const placed = place(unit, knownCounts?.get(unit.id) ?? counted, above);
      if (below) waiting.push([below, placed.inherited]);
      yield placed;
    }
  }
}

export function publishedRow(
  { id, version, sample, record: stored }: Unit,
  { placement, digest }: PublicUnit,
): UnitRow & Record<string, unknown> {
  const record = { ...publicDescription(stored), inferredHolder: placement.inferredHolder };
  const sorted = sortNames(headingOfUnit(record) ?? textIn(UNDETERMINED, ''));
  return {
    id,
    version,
    sample,
    record,
    ...sorted,
    ...placement,
    root_id: record.rootId,
    parent_id: record.parentId,
    digest,
  };
}
