import type { ItemList } from '@metroon/model';

/** A page of a list that is at hand whole. Its cursor is an offset. */
export function itemList<Item>(all: Item[], { cursor = 0, limit = all.length } = {}): ItemList<Item> {
  const end = cursor + limit;
  return { total: all.length, items: all.slice(cursor, end), next: end < all.length ? String(end) : null };
}
