import { isText } from '@metroon/language';
import { isGroup } from './groups';
import { idsOf, withId, writtenId, writtenIds } from './item-ids';
import { sureOrigins, type PairingOptions } from './pair-items';

function carryInList(before: unknown[], after: unknown[], options: PairingOptions): unknown[] {
  const origins = sureOrigins(before, after, options);
  const plainOrigins = options.isRestated ? sureOrigins(before, after, { field: options.field }) : origins;
  const written = writtenIds(before);
  const earlierIds = idsOf(before);
  const carried = origins.map((origin, index) => {
    if (origin === undefined) return undefined;
    // A derived id is written only where nothing else would show later that the item is the same.
    const isNeeded = plainOrigins[index] !== origin || writtenId(after[index]) !== undefined;
    return written[origin] ?? (isNeeded ? earlierIds[origin] : undefined);
  });
  const taken = new Set(carried);
  const items = after.map((item, index) => {
    const own = writtenId(item);
    const id = carried[index] ?? (taken.has(own) ? undefined : own);
    taken.add(id);
    return withId(carry(before[origins[index] ?? -1], item, options), id);
  });
  if (!options.isRestated) return items;
  // An id that the content gives anyway is left out, so that a file and its reversal leave a record as it was.
  const derived = idsOf(items.map((item) => withId(item, undefined)));
  return items.map((item, index) => (writtenId(item) === derived[index] ? withId(item, undefined) : item));
}

function carry(before: unknown, after: unknown, options: PairingOptions): unknown {
  if (Array.isArray(after))
    return after.some(isGroup) ? carryInList(Array.isArray(before) ? before : [], after, options) : after;
  if (!isGroup(after) || isText(after)) return after;
  const earlier = isGroup(before) ? before : {};
  return Object.fromEntries(
    Object.entries(after).map(([field, value]) => [
      field,
      carry(earlier[field], value, { ...options, field }),
    ]),
  );
}

/**
 * A new version of a record in which each list item has the id that it had `before`, even if the sender left
 * it out. No id is left twice in a list.
 */
export function carryItemIds<Content>(
  before: unknown,
  after: Content,
  options: Pick<PairingOptions, 'isRestated'> = {},
): Content {
  return carry(before, after, options) as Content;
}

/** Puts back the ids that a schema stripped when it made `parsed` of `sent`. They are no part of any schema. */
export function withSentIds<Content>(sent: unknown, parsed: Content): Content {
  if (Array.isArray(parsed) && Array.isArray(sent))
    return parsed.map((item: unknown, index) =>
      withId(withSentIds(sent[index], item), writtenId(sent[index])),
    ) as Content;
  if (!isGroup(parsed) || !isGroup(sent)) return parsed;
  return Object.fromEntries(
    Object.entries(parsed).map(([field, value]) => [field, withSentIds(sent[field], value)]),
  ) as Content;
}
