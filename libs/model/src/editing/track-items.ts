import { sameValue } from '../same-value';
import { isGroup } from './groups';
import { writtenId } from './item-ids';
import { isReplacement, isSiteItem, shareNaturalKey } from './natural-keys';
import { HEADINGS, Pairing, type Origin, type PairingOptions } from './pair-items';

export type Side = 'mine' | 'theirs';

export const SIDES: Side[] = ['mine', 'theirs'];

/** One version of an item, and its index in that version's list. */
export interface Placed {
  item: unknown;
  index: number;
}

/** One item through two edits of a list. It has no `base` if it was added, and lacks the side that removed it. */
export interface Track {
  base?: Placed;
  mine?: Placed & { isSure: boolean };
  theirs?: Placed & { isSure: boolean };
}

/** A position or a date is merged as a whole, because a mix of two edits would be a value that nobody entered. */
export const isIndivisible = (value: unknown): boolean =>
  isGroup(value) && ('latitude' in value || typeof value.text === 'string');

/** Whether one side has put something else in an item's place. */
export function isReplaced(track: Track, side: Side, { field, isRestated }: PairingOptions): boolean {
  const { base, [side]: version } = track;
  if (!base || !version) return false;
  if (!version.isSure) return true;
  // A reworded heading still names the same body.
  if (field === HEADINGS || (isRestated && isSiteItem(version.item))) return false;
  return isReplacement(base.item, version.item);
}

/** The items that both sides have and that neither surely took from the base, as their index by my index. */
function twinsOf(
  lists: Record<Side, unknown[]>,
  origins: Record<Side, (Origin | undefined)[]>,
): Map<number, number> {
  const [mine = [], theirs = []] = SIDES.map((side) =>
    [...lists[side].keys()].filter((index) => !origins[side][index]),
  );
  const pairing = new Pairing(
    mine.map((index) => lists.mine[index]),
    theirs.map((index) => lists.theirs[index]),
  ).byEvidence();
  const twins = new Map<number, number>();
  for (const [rank, origin] of pairing.origins.entries()) {
    const myIndex = mine[origin?.index ?? -1];
    const theirIndex = theirs[rank];
    if (myIndex === undefined || theirIndex === undefined) continue;
    const myItem = lists.mine[myIndex];
    const theirItem = lists.theirs[theirIndex];
    const sharesId = writtenId(myItem) !== undefined && writtenId(myItem) === writtenId(theirItem);
    // Two new sites may well share a town or a switchboard, so only a natural key makes two additions one.
    if (sharesId || sameValue(myItem, theirItem) || shareNaturalKey(myItem, theirItem))
      twins.set(myIndex, theirIndex);
  }
  return twins;
}

/**
 * An item that only stands in another's place is a removal and an addition, if the other side went on editing
 * the old one. A date or a heading has one value, so there the two edits are rivals.
 */
function split(track: Track, options: PairingOptions): Track[] {
  const side = SIDES.find((one) => track[one]?.isSure === false);
  const other = side === 'mine' ? 'theirs' : 'mine';
  if (!side || !track[other] || isReplaced(track, other, options)) return [track];
  const isUntouched = sameValue(track.base?.item, track[other].item);
  if (isUntouched || isIndivisible(track.base?.item) || options.field === HEADINGS) return [track];
  return [{ ...track, [side]: undefined }, { [side]: track[side] }];
}

/** Follows each item through two edits of a list. The items of the base come first, in its order. */
export function trackItems(
  base: unknown[],
  lists: Record<Side, unknown[]>,
  options: PairingOptions,
): Track[] {
  const mine = new Pairing(base, lists.mine, options).byEvidence();
  const theirs = new Pairing(base, lists.theirs, options).byEvidence();
  const origins = { mine: mine.origins, theirs: theirs.origins };
  const twins = twinsOf(lists, origins);
  mine.byPlace();
  for (const [myIndex, theirIndex] of twins) {
    const origin = origins.mine[myIndex];
    if (origin) theirs.pair(origin.index, theirIndex, origin.isSure);
    if (origins.theirs[theirIndex]) continue;
    // Both added the same item. It is no later version of anything in the base.
    mine.leaveUnpaired(myIndex);
    theirs.leaveUnpaired(theirIndex);
  }
  theirs.byPlace();

  const tracks = base.map((item, index): Track => ({ base: { item, index } }));
  const addedByBoth = new Map<number | undefined, Track>();
  for (const side of SIDES)
    for (const [index, item] of lists[side].entries()) {
      const origin = origins[side][index];
      const known = origin ? tracks[origin.index] : side === 'theirs' && addedByBoth.get(index);
      const track = known || {};
      track[side] = { item, index, isSure: origin?.isSure ?? true };
      if (known) continue;
      tracks.push(track);
      if (side === 'mine') addedByBoth.set(twins.get(index), track);
    }
  return tracks.flatMap((track) => split(track, options));
}
