import { isText } from '@metroon/language';
import { isGroup, sameValue, type Contact, type Site } from '@metroon/model';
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

const without = (list: unknown[], others: unknown[]): unknown[] =>
  list.filter((item) => !others.some((other) => sameValue(item, other)));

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

  function carryList(before: unknown[], after: unknown[], target: unknown[]): unknown[] {
    const gone = without(before, after);
    const added = without(after, before);
    const result = [...target];
    const pairs = added.map((item): unknown[] => {
      const own = placeOf(item, gone);
      return [own >= 0 ? gone.splice(own, 1)[0] : undefined, item];
    });
    for (const [own, item] of pairs) {
      const old = own ?? gone.shift();
      const at = placeOf(old ?? item, target);
      if (at >= 0) result[at] = carry(old, item, target[at]);
      else if (placeOf(item, target) < 0) {
        result.push(item);
        clashes ||= old !== undefined;
      }
    }
    for (const old of gone) {
      const at = placeOf(old, target);
      if (at >= 0) result[at] = carry(old, undefined, target[at]);
    }
    return result.filter((item) => item !== undefined);
  }

  function carry(before: unknown, after: unknown, target: unknown): unknown {
    if (sameValue(before, after) || sameValue(after, target)) return target;
    if (sameValue(before, target)) return after;
    if (Array.isArray(before) && Array.isArray(after) && Array.isArray(target))
      return carryList(before, after, target);
    if (isGroup(before) && isGroup(after) && isGroup(target)) {
      const keys = Object.keys({ ...target, ...after });
      const fields = keys.map((key) => [key, carry(before[key], after[key], target[key])] as const);
      const group = Object.fromEntries(fields.filter(([, value]) => value !== undefined));
      if (!isText(group) || group.original in group.texts) return group;
    }
    clashes = true;
    return after;
  }

  return { record: carry(base, edited, kept) as Content, clashes };
}
