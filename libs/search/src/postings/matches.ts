import { withRoom } from '../columns';

/** Records by their slots, each once and with its cost. The lower the cost, the better the match. */
export interface Matches {
  slots: Int32Array;
  costs: Float32Array;
}

/** By slot: one more than its place in the list that is being made. All 0 between calls. */
let places = new Int32Array(0);

/** The records of any of the lists, each with its least cost. A list may name a record more than once. */
export function union(...lists: Matches[]): Matches {
  const most = lists.reduce((sum, { slots }) => sum + slots.length, 0);
  const slots = new Int32Array(most);
  const costs = new Float32Array(most);
  let count = 0;
  for (const list of lists) {
    for (let index = 0; index < list.slots.length; index++) {
      const slot = list.slots[index]!;
      const cost = list.costs[index]!;
      if (slot >= places.length) places = withRoom(places, slot);
      const place = places[slot]!;
      if (place === 0) {
        slots[count] = slot;
        costs[count] = cost;
        places[slot] = ++count;
      } else if (cost < costs[place - 1]!) costs[place - 1] = cost;
    }
  }
  for (let index = 0; index < count; index++) places[slots[index]!] = 0;
  return { slots: slots.subarray(0, count), costs: costs.subarray(0, count) };
}

export function filter(matches: Matches, keeps: (slot: number, cost: number) => boolean): Matches {
  const slots = new Int32Array(matches.slots.length);
  const costs = new Float32Array(matches.slots.length);
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    if (!keeps(matches.slots[index]!, matches.costs[index]!)) continue;
    slots[count] = matches.slots[index]!;
    costs[count++] = matches.costs[index]!;
  }
  return { slots: slots.subarray(0, count), costs: costs.subarray(0, count) };
}

/** Adds `bySlot[slot]` to the cost of each match, in place. */
export function charge(matches: Matches, bySlot: Float32Array): Matches {
  for (let index = 0; index < matches.slots.length; index++)
    matches.costs[index]! += bySlot[matches.slots[index]!]!;
  return matches;
}

/** A record's place in an order: by cost, and among equal costs by a number that no two records share. */
export interface Place {
  cost: number;
  tie: number;
}

/** The first few, or those that come next after a place, without sorting the rest. */
export function firstOf(
  { slots, costs }: Matches,
  ties: ArrayLike<number>,
  limit: number,
  after: Place = { cost: -Infinity, tie: 0 },
): (Place & { slot: number })[] {
  const first: (Place & { slot: number })[] = [];
  let worst = Infinity;
  let worstTie = Infinity;
  for (let index = 0; index < slots.length; index++) {
    const cost = costs[index]!;
    if (cost > worst || cost < after.cost) continue;
    const slot = slots[index]!;
    const tie = ties[slot]!;
    if ((cost === worst && tie > worstTie) || (cost === after.cost && tie <= after.tie)) continue;
    first.push({ cost, tie, slot });
    if (first.length < 2 * limit) continue;
    first.sort(byPlace).length = limit;
    ({ cost: worst, tie: worstTie } = first[limit - 1]!);
  }
  return first.sort(byPlace).slice(0, limit);
}

const byPlace = (a: Place, b: Place): number => a.cost - b.cost || a.tie - b.tie;
