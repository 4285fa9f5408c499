import type { FacetName } from '@metroon/model';
import type { Matches } from '@metroon/search';
import { FACET_NAMES } from '../criteria';
import { INSTITUTION } from './institution-table';
import { facetBit, type Selection } from './selection';

export interface Tally {
  results: Matches;
  unplaced: number;
  /** Each facet is counted without its own filter, so that its other values stay on offer. */
  facets: Record<FacetName, Map<string, number>>;
  /** How many institutions would remain if each service were asked for too. */
  services: Map<string, number>;
}

function countValues(
  sets: string[][],
  counts: Int32Array,
  into = new Map<string, number>(),
): Map<string, number> {
  for (let set = 0; set < counts.length; set++) {
    if (counts[set] === 0) continue;
    for (const value of sets[set]!) into.set(value, (into.get(value) ?? 0) + counts[set]!);
  }
  return into;
}

function countServices(selection: Selection, slots: Int32Array): Map<string, number> {
  const { firstSite, siteCount, sites } = selection.table;
  const sets = sites.serviceSets.values;
  const bySet = new Int32Array(sets.length);
  const byValue = new Map<string, number>();
  for (let index = 0; index < slots.length; index++) {
    const first = firstSite[slots[index]!]!;
    const end = first + siteCount[slots[index]!]!;
    let counted = -1;
    let seen: Set<string> | undefined;
    for (let row = first; row < end; row++) {
      const set = sites.services[row]!;
      // A result with a single site has already passed the filters, so that site is not tested again.
      if (set === counted || (end > first + 1 && (sets[set]!.length === 0 || !selection.counts(row))))
        continue;
      if (counted < 0) {
        bySet[(counted = set)]!++;
        continue;
      }
      seen ??= new Set(sets[counted]);
      for (const value of sets[set]!) {
        if (!seen.has(value)) byValue.set(value, (byValue.get(value) ?? 0) + 1);
        seen.add(value);
      }
    }
  }
  return countValues(sets, bySet, byValue);
}

export function tally(selection: Selection, candidates: Matches): Tally {
  const { flags, facets } = selection.table;
  const columns = FACET_NAMES.map((name) => {
    const { sets, bySlot } = facets[name];
    return { name, others: ~facetBit(name), bySlot, sets, counts: new Int32Array(sets.values.length) };
  });
  const { slots, costs } = candidates;
  const kept = { slots: new Int32Array(slots.length), costs: new Float32Array(slots.length) };
  let unplaced = 0;
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    const failed = selection.failedFacets(slot);
    if (failed === 0 && (flags[slot]! & INSTITUTION.placed) === 0 && selection.fitsAnywhere(slot)) unplaced++;
    if ((failed & (failed - 1)) !== 0 || !selection.passesSites(slot)) continue;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at]!;
      if ((failed & column.others) === 0) column.counts[column.bySlot[slot]!]!++;
    }
    if (failed !== 0) continue;
    kept.slots[count] = slot;
    kept.costs[count++] = costs[index]!;
  }
  const results = { slots: kept.slots.subarray(0, count), costs: kept.costs.subarray(0, count) };
  const counted = columns.map(({ name, sets, counts }) => [name, countValues(sets.values, counts)]);
  return {
    results,
    unplaced,
    facets: Object.fromEntries(counted) as Tally['facets'],
    services: countServices(selection, results.slots),
  };
}
