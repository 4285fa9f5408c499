import { isText, type Text } from '@metroon/language';
import { sameValue } from '../same-value';

/** The way to one value in a record. A text's path ends in `texts` and a language. */
export type FieldPath = (string | number)[];

export interface FieldChange {
  path: FieldPath;
  before?: unknown;
  after?: unknown;
}

export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const keysOf = (...groups: object[]): string[] => [...new Set(groups.flatMap(Object.keys))];

function likeness(a: unknown, b: unknown): number {
  if (!isGroup(a) || !isGroup(b)) return 0;
  return Object.keys(a).reduce((sum, key) => {
    const isEmpty = a[key] === undefined || sameValue(a[key], []);
    return sum + (isEmpty ? 0 : sameValue(a[key], b[key]) ? 1 : Math.min(0.9, likeness(a[key], b[key]) / 4));
  }, 0.01);
}

/** For each item of `after`, the index of the item of `before` that it was. Equal items pair first, then the most alike. */
export function alignItems(before: unknown[], after: unknown[]): (number | undefined)[] {
  const free = new Set(before.keys());
  const origins = after.map((item) => {
    const index = free.values().find((one) => sameValue(before[one], item));
    if (index !== undefined) free.delete(index);
    return index;
  });
  const pairs = after.flatMap((item, to) =>
    origins[to] === undefined
      ? Array.from(free, (from) => ({ from, to, score: likeness(before[from], item) }))
      : [],
  );
  for (const { from, to, score } of pairs.sort((a, b) => b.score - a.score))
    if (score > 0 && origins[to] === undefined && free.delete(from)) origins[to] = from;
  return origins;
}

/** The items that stayed are numbered by their earlier places. */
function orderChanges(origins: (number | undefined)[], path: FieldPath): FieldChange[] {
  const after = origins.flatMap((origin) => (origin === undefined ? [] : [origin + 1]));
  const before = after.toSorted((a, b) => a - b);
  return sameValue(before, after) ? [] : [{ path: [...path, 'order'], before, after }];
}

/** What differs between two versions of a record, field by field and language by language. */
export function fieldChanges(before: unknown, after: unknown, path: FieldPath = []): FieldChange[] {
  if (sameValue(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after) && [...before, ...after].some(isGroup)) {
    const origins = alignItems(before, after);
    const changes = [
      ...after.flatMap((item, index) => fieldChanges(before[origins[index] ?? -1], item, [...path, index])),
      ...before.flatMap((item, index) =>
        origins.includes(index) ? [] : fieldChanges(item, undefined, [...path, index]),
      ),
    ];
    return [...changes, ...orderChanges(origins, path)];
  }
  const older = before ?? (Array.isArray(after) ? [] : {});
  const newer = after ?? (Array.isArray(before) ? [] : {});
  if (isGroup(older) && isGroup(newer)) {
    const textKeys = isText(older) && isText(newer) ? ['texts', 'original'] : ['texts'];
    const keys = isText(older) || isText(newer) ? textKeys : keysOf(older, newer);
    return keys.flatMap((key) => fieldChanges(older[key], newer[key], [...path, key]));
  }
  const isList =
    Array.isArray(older) && Array.isArray(newer) && (before === undefined || after === undefined);
  return isList ? fieldChanges(older, newer, path) : [{ path, before, after }];
}

function flagged(before: Text, after: Text): Text {
  const { original, texts, outdated = [] } = after;
  const isReworded = before.original === original && before.texts[original] !== texts[original];
  const stale = Object.keys(texts).filter(
    (lang) =>
      lang !== original && before.texts[lang] === texts[lang] && (isReworded || outdated.includes(lang)),
  );
  return { original, texts, ...(stale.length > 0 && { outdated: stale }) };
}

/** `after`, with each translation flagged whose original changed without it. Changing a translation clears its flag. */
export function flagTranslations<Value>(before: unknown, after: Value): Value {
  if (isText(after)) return (isText(before) ? flagged(before, after) : after) as Value;
  if (Array.isArray(before) && Array.isArray(after)) {
    const origins = alignItems(before, after);
    return after.map((item: unknown, index) => flagTranslations(before[origins[index] ?? -1], item)) as Value;
  }
  if (!isGroup(before) || !isGroup(after)) return after;
  return Object.fromEntries(
    Object.entries(after).map(([key, item]) => [key, flagTranslations(before[key], item)]),
  ) as Value;
}
