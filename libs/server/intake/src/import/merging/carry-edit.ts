import { isText } from '@metroon/language';
import {
  carryItemIds,
  HEADINGS,
  isGroup,
  isReplacement,
  ITEM_ID,
  keysOf,
  pairItems,
  sameValue,
  withId,
  writtenId,
  type Contact,
  type Site,
} from '@metroon/model';
import { contactKey, isSameSite } from './join-records';

const isSite = (value: unknown): value is Site => isGroup(value) && 'kind' in value && 'contacts' in value;
const isContact = (value: unknown): value is Contact =>
  isGroup(value) && 'value' in value && 'public' in value;

/** Where a list has an item, or the site or contact that the item was joined with. */
function placeOf(item: unknown, list: unknown[]): number {
  const same = list.findIndex((other) => sameValue(item, other));
  if (same >= 0) return same;
  return list.findIndex(
    (other) =>
      (isSite(item) && isSite(other) && isSameSite(item, other)) ||
      (isContact(item) && isContact(other) && contactKey(item) === contactKey(other)),
  );
}

/**
 * Makes an edit of a merged record in the one that was kept, whose lists have another order.
 * It `clashes` where the kept record does not have the value that the edit began with. The edit then wins.
 */
export function carryEdit<Content>(
  base: Content,
  edited: Content,
  kept: Content,
): { record: Content; clashes: boolean } {
  let clashes = false;

  function carryList(before: unknown[], after: unknown[], target: unknown[], field?: string): unknown[] {
    const origins = pairItems(before, after, { field });
    const result = [...target];
    for (const [index, item] of after.entries()) {
      const origin = origins[index];
      const old = before[origin?.index ?? -1];
      if (sameValue(old, item)) continue;
      const at = placeOf(old ?? item, target);
      // What the kept record says about an item must not pass to something else that takes its place.
      const isReplaced = origin && field !== HEADINGS && (!origin.isSure || isReplacement(old, item));
      if (at >= 0 && isReplaced) {
        clashes ||= !sameValue(old, target[at]);
        result[at] = item;
      } else if (at >= 0) result[at] = withId(carry(old, item, target[at]), writtenId(target[at]));
      else if (placeOf(item, target) < 0) {
        result.push(item);
        clashes ||= old !== undefined;
      }
    }
    for (const [index, old] of before.entries()) {
      const at = origins.some((origin) => origin?.index === index) ? -1 : placeOf(old, target);
      if (at >= 0) result[at] = carry(old, undefined, target[at]);
    }
    return result.filter((item) => item !== undefined);
  }

  function carry(before: unknown, after: unknown, target: unknown, field?: string): unknown {
    if (sameValue(before, after) || sameValue(after, target)) return target;
    if (sameValue(before, target)) return after;
    if (Array.isArray(before) && Array.isArray(after) && Array.isArray(target))
      return carryList(before, after, target, field);
    if (isGroup(before) && isGroup(after) && isGroup(target)) {
      const keys = keysOf(target, after).filter((key) => key !== ITEM_ID);
      const fields = keys.map((key) => [key, carry(before[key], after[key], target[key], key)] as const);
      const group = Object.fromEntries(fields.filter(([, value]) => value !== undefined));
      if (!isText(group) || group.original in group.texts) return group;
    }
    clashes = true;
    return after;
  }

  return { record: carryItemIds(kept, carry(base, edited, kept) as Content), clashes };
}
