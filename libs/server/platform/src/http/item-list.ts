import type { ItemList } from '@metroon/model';

/** A page that ends at the offset `end` of a longer list. */
export function pageOf<Item>(items: Item[], total: number, end: number): ItemList<Item> {
  return { total, items, next: end < total ? String(end) : null };
}

/** A page of a list that is wholly in memory. Its cursor is an offset. */
export function itemList<Item>(all: Item[], { cursor = 0, limit = all.length } = {}): ItemList<Item> {
  return pageOf(all.slice(cursor, cursor + limit), all.length, cursor + limit);
}
