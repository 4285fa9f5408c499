import { isText } from '@metroon/language';
import { ITEM_ID, stableJson } from '../same-value';
import { isGroup } from './groups';

const ANY_ID = /^[\w-]{1,64}$/;
const DERIVED_ID = /^was-[0-9a-f]{16}-\d+$/;

/** Codes and texts have no id: they are known by what they say. */
const canHaveId = (item: unknown): item is Record<string, unknown> => isGroup(item) && !isText(item);

/** The id that is written in an item, if it is well formed. */
export function writtenId(item: unknown): string | undefined {
  const id = canHaveId(item) ? item[ITEM_ID] : undefined;
  return typeof id === 'string' && ANY_ID.test(id) ? id : undefined;
}

/** Whether an item got its id when it was created, and so is no older item that lacked one. */
export function hasOriginalId(item: unknown): boolean {
  const id = writtenId(item);
  return id !== undefined && !DERIVED_ID.test(id);
}

/** A copy of an item with another id, or with none. */
export function withId<Item>(item: Item, id: string | undefined): Item {
  if (!canHaveId(item) || item[ITEM_ID] === id) return item;
  const { [ITEM_ID]: replaced, ...content } = item;
  return (id === undefined ? content : { ...content, [ITEM_ID]: id }) as Item;
}

const hex = (word: number): string => (word >>> 0).toString(16).padStart(8, '0');

/** Two FNV-1a style hashes. Browsers have no synchronous digest, and ids need only differ within one list. */
function digest(text: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    high = Math.imul(high ^ text.charCodeAt(index), 0x01000193);
    low = Math.imul(low ^ text.charCodeAt(index), 0x5bd1e995) ^ (high >>> 15);
  }
  return hex(high) + hex(low);
}

/** The written ids of a list, without those that occur twice: a copied id does not tell which item is meant. */
export function writtenIds(list: readonly unknown[]): (string | undefined)[] {
  const ids = list.map(writtenId);
  const sharers = Map.groupBy(ids, (id) => id);
  return ids.map((id) => (sharers.get(id)?.length === 1 ? id : undefined));
}

/**
 * The id of each item. One that has none written gets an id derived from its content, so that everyone who
 * reads the same version gives it the same id.
 */
export function idsOf(list: readonly unknown[]): (string | undefined)[] {
  const written = writtenIds(list);
  const taken = new Set(written);
  return list.map((item, index) => {
    if (written[index] !== undefined || !canHaveId(item)) return written[index];
    const stem = `was-${digest(stableJson(item))}-`;
    let occurrence = 0;
    while (taken.has(stem + String(occurrence))) occurrence++;
    const id = stem + String(occurrence);
    taken.add(id);
    return id;
  });
}

/** A list with its ids written in. A form edits such a copy, so that an item stays known when its content changes. */
export function identified<Item>(list: readonly Item[]): Item[] {
  const ids = idsOf(list);
  return list.map((item, index) => withId(item, ids[index]));
}

/** A list in which one item has new content and keeps its id. */
export function withChangedItem<Item>(list: readonly Item[], index: number, changed: Item): Item[] {
  const items = identified(list);
  return items.with(index, withId(changed, writtenId(items[index])));
}

/** Marks an item as newly created, so that it is never taken for one that it replaces. */
export function newItem<Item>(item: Item): Item {
  return withId(item, Array.from(crypto.getRandomValues(new Uint32Array(2)), hex).join(''));
}
