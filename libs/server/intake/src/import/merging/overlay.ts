import { isText, overlayText } from '@metroon/language';

/** The fields of `newer` laid over those of `older`. An absent one erases nothing, and a text keeps its other languages. */
export function overlay<T extends object>(older: T, newer: Partial<T>): T {
  const result = { ...older } as Record<string, unknown>;
  for (const [key, value] of Object.entries(newer)) {
    const before = result[key];
    if (value !== undefined)
      result[key] = isText(value) && isText(before) ? overlayText(before, value) : value;
  }
  return result as T;
}

/** Like `overlay`, but where both have a value the first one's stays. */
export function complement<T extends object>(first: T, second: Partial<T>): T {
  return overlay(overlay(first, second), first);
}

/** Pairs the items of two lists by their order. */
export function zip<T>(first: T[], second: T[], join: (one: T, other: T) => T): T[] {
  const paired = first.map((item, index) => (second[index] === undefined ? item : join(item, second[index])));
  return [...paired, ...second.slice(first.length)];
}
