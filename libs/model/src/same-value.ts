/** The key of a list item's lasting id. It says which item this is, and is no part of the item's content. */
export const ITEM_ID = 'itemId';

/**
 * JSON with sorted keys and without the ids of list items, so that equal content gives equal text. PostgreSQL's
 * jsonb reorders keys.
 */
export function stableJson(value: unknown): string {
  return sharedJson(value);
}

/** `stableJson` for values that have objects in common. `known` keeps the text of each. */
export function sharedJson(value: unknown, known?: Map<object, string>): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const text = known?.get(value) ?? stableMembers(value, known);
  known?.set(value, text);
  return text;
}

function stableMembers(value: object, known: Map<object, string> | undefined): string {
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += (text && ',') + sharedJson(item, known);
    return `[${text}]`;
  }
  const group = value as Record<string, unknown>;
  const keys = Object.keys(group).filter((key) => group[key] !== undefined && key !== ITEM_ID);
  for (const key of keys.sort())
    text += `${text && ','}${JSON.stringify(key)}:${sharedJson(group[key], known)}`;
  return `{${text}}`;
}

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || stableJson(a) === stableJson(b);
}

/** The first of each set of equal items, in their order. */
export function distinct<T>(items: T[], keyOf: (item: T) => string = stableJson): T[] {
  if (items.length < 2) return items;
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
