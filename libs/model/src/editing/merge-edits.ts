import { isText } from '@metroon/language';
import { ITEM_ID, sameValue } from '../same-value';
import { ORDER, type FieldPath } from './field-changes';
import { isGroup, keysOf } from './groups';
import { withUnseenHoursUnconfirmed } from './hours-confirmation';
import { withId, writtenId } from './item-ids';
import { mergeOrder } from './merge-order';
import { nameOfItem, shareNaturalKey } from './natural-keys';
import { HEADINGS, type PairingOptions } from './pair-items';
import { isIndivisible, isReplaced, SIDES, trackItems, type Side, type Track } from './track-items';

export type { Side };

/**
 * One field or list item that two people changed in different ways. An absent value was removed. A path that
 * ends in `order` has the names of a list's items, in each side's order.
 */
export interface Conflict {
  path: FieldPath;
  mine: unknown;
  theirs: unknown;
  /** For each index in `path`, the name of that item, if it has one. */
  itemNames?: unknown[];
}

interface Joined<Content> {
  merged: Content;
  conflicts: Conflict[];
}

/** Where in the record a merge is, and how it settles a conflict there. */
interface Context {
  path: FieldPath;
  itemNames: unknown[];
  isRestated: boolean;
  choose: (conflict: Conflict) => Side;
}

const inField = (context: Context, field: string): Context => ({
  ...context,
  path: [...context.path, field],
});

function chosenSide({ path, itemNames, choose }: Context, mine: unknown, theirs: unknown): Side {
  return choose({ path, mine, theirs, ...(itemNames.some(Boolean) && { itemNames }) });
}

/** Takes the side that changed a value. If both did, `join` decides, or else it is a conflict. */
function takeChanged(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  context: Context,
  join?: () => unknown,
): unknown {
  if (sameValue(base, theirs) || sameValue(mine, theirs)) return mine;
  if (sameValue(base, mine)) return theirs;
  if (join) return join();
  return chosenSide(context, mine, theirs) === 'mine' ? mine : theirs;
}

/** What one side wrote about an item is never given to something else that the other side put in its place. */
function mergeItem(track: Track, options: PairingOptions, context: Context): unknown {
  const base = track.base?.item;
  const mine = track.mine?.item;
  const theirs = track.theirs?.item;
  if (SIDES.some((side) => isReplaced(track, side, options)) && !shareNaturalKey(mine, theirs))
    return takeChanged(base, mine, theirs, context);
  const merged = withUnseenHoursUnconfirmed(merge(base, mine, theirs, context), base, mine, theirs);
  return withId(merged, writtenId(theirs) ?? writtenId(mine));
}

function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[], context: Context): unknown[] {
  const options = { field: context.path.at(-1), isRestated: context.isRestated };
  const tracks = trackItems(base, { mine, theirs }, options);
  const items = new Map<Track, unknown>();
  for (const [rank, track] of tracks.entries()) {
    // An item that my list lacks is numbered past its end, so that no two conflicts share a path.
    const path = [...context.path, track.mine?.index ?? mine.length + rank];
    const itemNames = [...context.itemNames, nameOfItem((track.base ?? track.mine)?.item)];
    const item = mergeItem(track, options, { ...context, path, itemNames });
    if (item !== undefined) items.set(track, item);
  }
  // Each side removed another of the names, and a record needs one.
  if (items.size === 0 && options.field === HEADINGS)
    return chosenSide(context, mine, theirs) === 'mine' ? mine : theirs;
  const namesOf = (order: Track[]): unknown[] =>
    order.map((track) => nameOfItem(items.get(track)) ?? items.get(track));
  return mergeOrder([...items.keys()], (orders) =>
    chosenSide(inField(context, ORDER), namesOf(orders.mine), namesOf(orders.theirs)),
  ).map((track) => items.get(track));
}

function mergeGroups(base: unknown, mine: object, theirs: object, context: Context): unknown {
  const fieldOf = (group: unknown, key: string): unknown => (isGroup(group) ? group[key] : undefined);
  const fields = keysOf(mine, theirs)
    .filter((key) => key !== ITEM_ID)
    .map((key) => [
      key,
      merge(fieldOf(base, key), fieldOf(mine, key), fieldOf(theirs, key), inField(context, key)),
    ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function merge(base: unknown, mine: unknown, theirs: unknown, context: Context): unknown {
  // An optional list is left out when its last item is removed.
  if ([mine, theirs].every((side) => side === undefined || Array.isArray(side)))
    return takeChanged(base, mine, theirs, context, () => {
      const items = mergeLists(listOf(base), listOf(mine), listOf(theirs), context);
      return items.length > 0 || (mine && theirs) ? items : undefined;
    });
  const changesOriginal = isText(mine) && isText(theirs) && mine.original !== theirs.original;
  if (!isGroup(mine) || !isGroup(theirs) || isIndivisible(mine) || changesOriginal)
    return takeChanged(base, mine, theirs, context);
  return takeChanged(base, mine, theirs, context, () => mergeGroups(base, mine, theirs, context));
}

function merger(isRestated: boolean) {
  return <Content>(
    base: Content,
    mine: Content,
    theirs: Content,
    choose: (conflict: Conflict) => Side = () => 'mine',
  ): Joined<Content> => {
    const conflicts: Conflict[] = [];
    const merged = merge(base, mine, theirs, {
      path: [],
      itemNames: [],
      isRestated,
      choose: (conflict) => {
        conflicts.push(conflict);
        return choose(conflict);
      },
    });
    return { merged: merged as Content, conflicts };
  };
}

/** Joins two edits of one version. Where both changed a field, `choose` says which edit wins. */
export const mergeEdits = merger(false);

/**
 * `mergeEdits` where one version is a whole record stated again by a file or a program. Those send no ids and
 * cannot be asked, so a site with another address counts as corrected, and keeps what they do not state.
 */
export const mergeRestated = merger(true);
