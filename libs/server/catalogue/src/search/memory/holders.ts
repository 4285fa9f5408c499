import { charge, filter, union, type Matches } from '@metroon/search';
import { BY_HOLDINGS, MATCH_COUNT_DISCOUNT } from '../points';
import { NO_SLOT } from './id-table';
import type { SearchIndex } from './search-index';
import type { UnitFilter } from './unit-table';

/** What a search asks of the holdings: the units that match its words (undefined without words), and a period. */
export interface Material {
  units: Matches | undefined;
  period: Pick<UnitFilter, 'from' | 'to'>;
}

export interface FondsMatch {
  rootId: string;
  matches: number;
  bestId: string;
}

/** Caps the cost of a match by holdings, so that it always ranks before a match in an institution's prose. */
const HIGHEST_HOLDINGS_COST = 4000;

const hasYears = ({ from, to }: Material['period']): boolean => (from ?? to) !== undefined;
const discountedByCount = (cost: number, count: number): number =>
  cost - MATCH_COUNT_DISCOUNT * Math.log(count);

/** By holder: how many units match, and the least cost among them. */
function countByHolder(
  { units: table, institutions }: SearchIndex,
  { units, period }: Material,
): { counts: Int32Array; best: Float32Array } {
  const counts = new Int32Array(institutions.size);
  const best = new Float32Array(institutions.size);
  const inPeriod = table.testFor(period);
  const { holder: holderOf } = table;
  if (!units) {
    for (let slot = 0; slot < table.size; slot++) {
      const holder = holderOf[slot]!;
      if (holder !== NO_SLOT && counts[holder] === 0 && inPeriod(slot)) counts[holder] = 1;
    }
    return { counts, best };
  }
  const isDated = hasYears(period);
  for (let index = 0; index < units.slots.length; index++) {
    const slot = units.slots[index]!;
    const holder = holderOf[slot]!;
    if (holder === NO_SLOT || (isDated && !inPeriod(slot))) continue;
    if (counts[holder]!++ === 0 || units.costs[index]! < best[holder]!) best[holder] = units.costs[index]!;
  }
  return { counts, best };
}

/** The published institutions, or with `counts` the holders among them. */
function published(
  { institutions: { size, flags } }: SearchIndex,
  counts?: Int32Array,
  best?: Float32Array,
): Matches {
  let most = counts ? 0 : size;
  if (counts) for (let slot = 0; slot < size; slot++) most += +(counts[slot]! > 0);
  const slots = new Int32Array(most);
  const costs = new Float32Array(most);
  let count = 0;
  for (let slot = 0; slot < size; slot++) {
    if ((counts && counts[slot] === 0) || flags[slot] === 0) continue;
    if (counts && best)
      costs[count] =
        BY_HOLDINGS + Math.min(HIGHEST_HOLDINGS_COST, discountedByCount(best[slot]!, counts[slot]!));
    slots[count++] = slot;
  }
  return { slots: slots.subarray(0, count), costs: costs.subarray(0, count) };
}

const everyInstitutionCache = new WeakMap<SearchIndex, { change: number; matches: Matches }>();

/** The result is shared and must not be changed. */
export function everyInstitution(index: SearchIndex): Matches {
  const known = everyInstitutionCache.get(index);
  if (known?.change === index.change) return known.matches;
  const matches = published(index);
  everyInstitutionCache.set(index, { change: index.change, matches });
  return matches;
}

/** The institutions that match the words themselves or through their holdings. A period always applies to the holdings. */
export function candidatesOf(
  index: SearchIndex,
  own: Matches | undefined,
  material: Material,
): Matches | undefined {
  const inPeriod = hasYears(material.period)
    ? countByHolder(index, { ...material, units: undefined }).counts
    : undefined;
  if (!own) return inPeriod && published(index, inPeriod);
  const byThemselves = charge(
    filter(own, (slot) => inPeriod?.[slot] !== 0),
    index.institutions.baseCost,
  );
  if (!material.units?.slots.length) return byThemselves;
  const { counts, best } = countByHolder(index, material);
  return union(byThemselves, published(index, counts, best));
}

/** For each of some holders, by id: how many of its units match, and its best fonds. */
export function fondsOf(
  { units: table, institutions }: SearchIndex,
  { units, period }: Material,
  holderIds: string[],
  limit: number,
): Map<string, { total: number; fonds: FondsMatch[] }> {
  const isWanted = new Uint8Array(institutions.size);
  for (const id of holderIds) isWanted[institutions.find(id)] = 1;
  const inPeriod = table.testFor(period);
  const { holder: holderOf, root: rootOf } = table;
  const groups = new Map<
    number,
    { holder: number; root: number; matches: number; best: number; cost: number }
  >();
  let group: ReturnType<typeof groups.get>;
  for (let index = 0, end = units ? units.slots.length : table.size; index < end; index++) {
    const slot = units ? units.slots[index]! : index;
    const holder = holderOf[slot]!;
    if (holder === NO_SLOT || isWanted[holder] !== 1 || !inPeriod(slot)) continue;
    const root = rootOf[slot]!;
    const cost = units ? units.costs[index]! : table.depth[slot]!;
    if (group?.root !== root || group.holder !== holder) {
      const key = root * institutions.size + holder;
      group = groups.get(key);
      if (!group) groups.set(key, (group = { holder, root, matches: 0, best: slot, cost }));
    }
    group.matches++;
    if (cost > group.cost || (cost === group.cost && table.change[slot]! >= table.change[group.best]!))
      continue;
    group.best = slot;
    group.cost = cost;
  }
  const byHolder = Map.groupBy(groups.values(), ({ holder }) => holder);
  return new Map(
    Array.from(byHolder, ([holder, all]) => {
      const fonds = all
        .map((one) => ({ ...one, cost: discountedByCount(one.cost, one.matches) }))
        .sort((a, b) => a.cost - b.cost || table.change[a.root]! - table.change[b.root]!)
        .slice(0, limit)
        .map(({ root, matches, best }) => ({ rootId: table.idOf(root), matches, bestId: table.idOf(best) }));
      return [
        institutions.idOf(holder),
        { total: all.reduce((sum, { matches }) => sum + matches, 0), fonds },
      ];
    }),
  );
}
