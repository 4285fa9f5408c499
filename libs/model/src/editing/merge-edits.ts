import { isText } from '@metroon/language';
import { sameValue } from '../same-value';
import { alignItems, isGroup, keysOf, type FieldPath } from './field-changes';

/** One field that two people changed in different ways. An absent value was removed. */
export interface Conflict {
  path: FieldPath;
  mine: unknown;
  theirs: unknown;
}

export type Side = 'mine' | 'theirs';

type Settle = (conflict: Conflict) => unknown;

function mergeLists(
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  path: FieldPath,
  settle: Settle,
): unknown[] {
  const myOrigins = alignItems(base, mine);
  const theirOrigins = alignItems(base, theirs);
  const theirVersion = (origin: number): unknown => theirs[theirOrigins.indexOf(origin)];
  const kept = mine.map((item, index) => {
    const origin = myOrigins[index];
    return origin === undefined
      ? item
      : merge(base[origin], item, theirVersion(origin), [...path, index], settle);
  });
  const dropped = base.map((item, origin) =>
    myOrigins.includes(origin)
      ? undefined
      : merge(item, undefined, theirVersion(origin), [...path, mine.length + origin], settle),
  );
  const added = theirs.filter(
    (item, index) => theirOrigins[index] === undefined && !kept.some((one) => sameValue(one, item)),
  );
  return [...kept, ...dropped, ...added].filter((item) => item !== undefined);
}

function merge(base: unknown, mine: unknown, theirs: unknown, path: FieldPath, settle: Settle): unknown {
  if (sameValue(base, theirs) || sameValue(mine, theirs)) return mine;
  if (sameValue(base, mine)) return theirs;
  if (Array.isArray(mine) && Array.isArray(theirs))
    return mergeLists(Array.isArray(base) ? base : [], mine, theirs, path, settle);
  // A position or a date is merged as a whole, because a mix of two edits would be a value that nobody
  // entered.
  const isIndivisible = isGroup(mine) && ('latitude' in mine || typeof mine.text === 'string');
  const changesOriginal = isText(mine) && isText(theirs) && mine.original !== theirs.original;
  if (!isGroup(mine) || !isGroup(theirs) || isIndivisible || changesOriginal)
    return settle({ path, mine, theirs });
  const before = isGroup(base) ? base : {};
  return Object.fromEntries(
    keysOf(mine, theirs)
      .map((key) => [key, merge(before[key], mine[key], theirs[key], [...path, key], settle)])
      .filter(([, value]) => value !== undefined),
  );
}

/** Joins two edits of one version. Where both changed a field, `choose` says which edit wins. */
export function mergeEdits<Content>(
  base: Content,
  mine: Content,
  theirs: Content,
  choose: (conflict: Conflict) => Side = () => 'mine',
): { merged: Content; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const merged = merge(base, mine, theirs, [], (conflict) => {
    conflicts.push(conflict);
    return conflict[choose(conflict)];
  });
  return { merged: merged as Content, conflicts };
}
