import { isText, type Text } from '@metroon/language';
import { ITEM_ID, sameValue } from '../same-value';
import { isGroup, keysOf } from './groups';
import { alignItems } from './pair-items';

/** The way to one value in a record. A text's path ends in `texts` and a language. */
export type FieldPath = (string | number)[];

export interface FieldChange {
  path: FieldPath;
  before?: unknown;
  after?: unknown;
}

/** Ends the path of a change in the order of a list. */
export const ORDER = 'order';

/** The items that stayed are numbered by their earlier places. */
function orderChanges(origins: (number | undefined)[], path: FieldPath): FieldChange[] {
  const after = origins.flatMap((origin) => (origin === undefined ? [] : [origin + 1]));
  const before = after.toSorted((a, b) => a - b);
  return sameValue(before, after) ? [] : [{ path: [...path, ORDER], before, after }];
}

/** What differs between two versions of a record, field by field and language by language. */
export function fieldChanges(before: unknown, after: unknown, path: FieldPath = []): FieldChange[] {
  if (sameValue(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after) && [...before, ...after].some(isGroup)) {
    const origins = alignItems(before, after, { field: path.at(-1) });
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
    const keys =
      isText(older) || isText(newer) ? textKeys : keysOf(older, newer).filter((key) => key !== ITEM_ID);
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
