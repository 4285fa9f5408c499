import type { Closeness, Forms } from '../query/query';
import { withRoom } from '../columns';
import type { Matches } from './matches';
import type { Postings } from './postings';
import { FIELDS } from './stored-words';

/** What a word costs: for the field in which it stands, and for its distance from what was typed. */
export interface Costs {
  fields: readonly number[];
  closeness: Record<Closeness, number>;
  /** For an optional word that is not in a name. 0 leaves such words unread. */
  lacking: number;
}

/** A document must have one of the forms, or be among the others. */
export interface Condition {
  forms: Forms;
  others?: Matches;
}

// Scratch arrays, indexed by document. All indexes can share them, because a search is synchronous. `met` is
// all 0 between calls.
let met = new Uint8Array(0);
let latest = new Float32Array(0);
let total = new Float32Array(0);
let entries = new Int32Array(0);
let found = new Int32Array(0);
let foundCount = 0;

/**
 * Notes that the first `count` entries meet condition `step`, if they met all before. Of two ways to meet it, the one with the
 * lower cost is kept. `costOf` is by field, or without a `distance` by entry.
 */
function note(count: number, step: number, costOf: Float32Array, distance?: number): void {
  // Locals, since the engine would look the module's variables up again for each entry.
  const metCounts = met;
  const latestCosts = latest;
  const totals = total;
  const given = entries;
  const list = found;
  let end = foundCount;
  for (let index = 0; index < count; index++) {
    const document = given[index]! >>> 3;
    const reached = metCounts[document]!;
    if (reached < step) continue;
    const cost = distance === undefined ? costOf[index]! : costOf[given[index]! & 7]! + distance;
    if (reached === step) {
      metCounts[document] = step + 1;
      latestCosts[document] = cost;
      totals[document] = step === 0 ? cost : totals[document]! + cost;
      if (step === 0) list[end++] = document;
    } else if (cost < latestCosts[document]!) {
      totals[document]! += cost - latestCosts[document]!;
      latestCosts[document] = cost;
    }
  }
  foundCount = end;
}

function apply(postings: Postings, { forms, others }: Condition, step: number, costs: Costs): void {
  const fields = Float32Array.from(costs.fields);
  for (const [word, closeness] of forms)
    note(postings.read(word, entries), step, fields, costs.closeness[closeness]);
  if (!others) return;
  others.slots.forEach((document, index) => (entries[index] = document << 3));
  note(others.slots.length, step, others.costs);
}

/** Keeps those found that have met `steps` conditions. */
function narrow(steps: number): void {
  let kept = 0;
  for (let index = 0; index < foundCount; index++) {
    const document = found[index]!;
    if (met[document] === steps) found[kept++] = document;
    else met[document] = 0;
  }
  foundCount = kept;
}

function addCostOfLacking(postings: Postings, forms: Forms, lacking: number): void {
  for (let index = 0; index < foundCount; index++) latest[found[index]!] = lacking;
  for (const word of forms.keys()) {
    const count = postings.read(word, entries);
    for (let index = 0; index < count; index++)
      if ((entries[index]! & 7) <= FIELDS.otherName) latest[entries[index]! >>> 3] = 0;
  }
  for (let index = 0; index < foundCount; index++) total[found[index]!]! += latest[found[index]!]!;
}

function weightOf(postings: Postings, { forms, others }: Condition): number {
  let weight = others?.slots.length ?? 0;
  for (const word of forms.keys()) weight += postings.count(word);
  return weight;
}

/** The documents that meet every condition, the rarest tried first. `slots` of the result are documents. */
export function intersect(
  postings: Postings,
  documents: number,
  conditions: Condition[],
  optional: Forms[],
  costs: Costs,
): Matches {
  met = withRoom(met, documents);
  latest = withRoom(latest, documents);
  total = withRoom(total, documents);
  entries = withRoom(entries, documents);
  found = withRoom(found, documents);
  foundCount = 0;
  const weighed = conditions.map((condition) => ({ condition, weight: weightOf(postings, condition) }));
  for (const [step, { condition }] of weighed.sort((a, b) => a.weight - b.weight).entries()) {
    apply(postings, condition, step, costs);
    if (step > 0) narrow(step + 1);
    if (foundCount === 0) break;
  }
  if (foundCount > 0 && costs.lacking > 0)
    for (const forms of optional) addCostOfLacking(postings, forms, costs.lacking);
  const matches = { slots: found.slice(0, foundCount), costs: new Float32Array(foundCount) };
  for (let index = 0; index < foundCount; index++) {
    matches.costs[index] = total[found[index]!]!;
    met[found[index]!] = 0;
  }
  return matches;
}
