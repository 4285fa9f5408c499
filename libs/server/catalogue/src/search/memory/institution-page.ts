import { distanceKm, type Point } from '@metroon/places';
import { firstOf, type Matches } from '@metroon/search';
import type { PageRequest, Rank } from '@metroon/store';
import type { Selection } from './selection';

export type Sort = 'relevance' | 'name' | 'distance';

/** Farther than any place, so that institutions with no position come last. */
const NOWHERE_KM = 1e6;

function distances(selection: Selection, slots: Int32Array, near: Point): Float32Array {
  const { firstSite, siteCount, sites } = selection.table;
  const nearest = new Float32Array(slots.length).fill(NOWHERE_KM);
  const point = { latitude: 0.5, longitude: 0.5 };
  for (let index = 0; index < slots.length; index++) {
    for (let row = firstSite[slots[index]!]!, end = row + siteCount[slots[index]!]!; row < end; row++) {
      if (!selection.shows(row)) continue;
      point.latitude = sites.latitude[row]!;
      point.longitude = sites.longitude[row]!;
      nearest[index] = Math.min(nearest[index]!, distanceKm(near, point));
    }
  }
  return nearest;
}

/** By cost or distance, and then by name in the reader's alphabet. */
export function institutionPage(
  selection: Selection,
  results: Matches,
  sort: Sort,
  { lang, limit, after }: PageRequest,
): Rank[] {
  const { table, criteria } = selection;
  const { slots } = results;
  const order = table.orderFor(lang);
  let { costs } = results;
  if (sort === 'name') costs = new Float32Array(slots.length);
  if (sort === 'distance' && criteria.near) costs = distances(selection, slots, criteria.near);
  const start = after && { cost: after.key, tie: order.rankAfter(after) };
  return firstOf({ slots, costs }, order.getRanks(), limit, start).map(({ cost, slot }) => ({
    key: cost,
    name: order.nameOf(slot),
    id: table.idOf(slot),
  }));
}
