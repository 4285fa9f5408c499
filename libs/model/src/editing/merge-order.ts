import { SIDES, type Side, type Track } from './track-items';

const inOrderOf = (side: Side, tracks: Track[]): Track[] =>
  tracks.filter((track) => track[side]).sort((a, b) => (a[side]?.index ?? 0) - (b[side]?.index ?? 0));

const isSameOrder = (a: Track[], b: Track[]): boolean => a.every((track, index) => track === b[index]);

/** One side's order, with the items that only the other side has put where that side has them. */
function ledBy(side: Side, tracks: Track[]): Track[] {
  const result = inOrderOf(side, tracks);
  const other = side === 'mine' ? 'theirs' : 'mine';
  const others = inOrderOf(other, tracks);
  const lastShared = others.findLastIndex((track) => track[side]);
  for (const [index, track] of others.entries()) {
    if (track[side]) continue;
    const previous = others[index - 1];
    // What was added at the end stays at the end, wherever the item before it has moved.
    if (index > lastShared && !track.base) result.push(track);
    else result.splice(previous ? result.indexOf(previous) + 1 : 0, 0, track);
  }
  return result;
}

/**
 * The order of a list after two edits. If one side reordered it, that order stands. If both did, and differently,
 * `choose` is given both results.
 */
export function mergeOrder(tracks: Track[], choose: (orders: Record<Side, Track[]>) => Side): Track[] {
  const shared = tracks.filter((track) => track.base && SIDES.every((side) => track[side]));
  const mine = inOrderOf('mine', shared);
  const theirs = inOrderOf('theirs', shared);
  if (isSameOrder(theirs, shared) || isSameOrder(theirs, mine)) return ledBy('mine', tracks);
  if (isSameOrder(mine, shared)) return ledBy('theirs', tracks);
  const orders = { mine: ledBy('mine', tracks), theirs: ledBy('theirs', tracks) };
  return orders[choose(orders)];
}
