import { isText, valuesOf, type Text } from '@metroon/language';
import {
  HEADINGS,
  institutionSchema,
  isGroup,
  isReplacement,
  ITEM_ID,
  pairItems,
  sameValue,
  sureOrigins,
  type Institution,
  type InstitutionDraft,
} from '@metroon/model';

type Group = Record<string, unknown>;

/**
 * Whether `whole` says all that `part` does. An import adds pins and links to what it is given, and may file a
 * text under another language.
 */
function contains(whole: unknown, part: unknown): boolean {
  if (isText(whole) && isText(part)) return contains(valuesOf(whole), valuesOf(part));
  if (Array.isArray(whole) && Array.isArray(part))
    return part.every((item) => whole.some((other) => contains(other, item)));
  if (isGroup(whole) && isGroup(part))
    return Object.entries(part).every(
      ([key, item]) => item === undefined || key === ITEM_ID || contains(whole[key], item),
    );
  return whole === part;
}

/** A text without the languages that were withdrawn. If the original was, the source's new original takes over. */
function reduceText(current: Text, before: Text, now: Text): Text {
  const isWithdrawn = (lang: string, text: string): boolean =>
    before.texts[lang] === text && !(lang in now.texts);
  const texts = Object.fromEntries(
    Object.entries(current.texts).filter(([lang, text]) => !isWithdrawn(lang, text)),
  );
  const original = [current.original, now.original, ...Object.keys(texts)].find((lang) => lang in texts);
  return original ? { ...current, original, texts } : now;
}

/** An item that a person has made their own stays, without the withdrawn items of its lists. */
function reduceLists(item: unknown, before: unknown, now: unknown): unknown {
  if (!isGroup(item) || !isGroup(before) || isText(item)) return item;
  const reduced = (field: string, value: unknown): unknown =>
    Array.isArray(value) ? reduce(value, before[field], isGroup(now) ? now[field] : [], field) : value;
  return Object.fromEntries(Object.entries(item).map(([field, value]) => [field, reduced(field, value)]));
}

/**
 * What is left of an item that the source has withdrawn. A contact or a person that someone here has edited is
 * kept for the desk, and taken from the public.
 */
function remainsOf(item: unknown, before: unknown): unknown {
  if (!isGroup(item) || !('public' in item))
    return contains(item, before) ? undefined : reduceLists(item, before, undefined);
  return contains(before, item)
    ? undefined
    : { ...(reduceLists(item, before, undefined) as Group), public: false };
}

function reduceList(current: unknown[], before: unknown[], now: unknown[], field?: string): unknown[] {
  const earlier = pairItems(before, current, { field });
  const stated = sureOrigins(now, current, { field });
  const originsOfStated = sureOrigins(before, now, { field });
  const withdrawn = before.filter((_, index) => !originsOfStated.includes(index));
  return current.flatMap((item, index) => {
    const origin = earlier[index];
    const statedAt = stated[index];
    if (statedAt !== undefined) {
      // The import may have laid a new item over a withdrawn one, whose values it then still has.
      const own = origin?.isSure ? origin.index : originsOfStated[statedAt];
      const sources = own === undefined ? withdrawn : [before[own]];
      return [sources.reduce((rest, source) => reduce(rest, source, now[statedAt]), item)];
    }
    if (!origin) return [item];
    const old = before[origin.index];
    const successorAt = originsOfStated.indexOf(origin.index);
    const successor = stated.includes(successorAt) ? undefined : now[successorAt];
    if (field === HEADINGS && index === 0) return [item];
    if (!origin.isSure || isReplacement(old, item)) return [reduceLists(item, old, successor)];
    const rest = successor === undefined ? remainsOf(item, old) : reduce(item, old, successor);
    return rest === undefined ? [] : [rest];
  });
}

function reduce(current: unknown, before: unknown, now: unknown, field?: string): unknown {
  if (before === undefined || sameValue(before, now)) return current;
  if (Array.isArray(current) && Array.isArray(before))
    return reduceList(current, before, Array.isArray(now) ? now : [], field);
  if (now === undefined && contains(current, before)) return undefined;
  if (isText(current)) return isText(before) && isText(now) ? reduceText(current, before, now) : current;
  if (!isGroup(current) || !isGroup(before)) return current;
  // Of a group that someone has changed, only the facts about a visit stand each on its own.
  if (!isGroup(now) && field !== 'facts') return current;
  return Object.fromEntries(
    Object.entries(current)
      .map(
        ([key, item]) => [key, reduce(item, before[key], isGroup(now) ? now[key] : undefined, key)] as const,
      )
      .filter(([, item]) => item !== undefined),
  );
}

/**
 * `record` without what a source said `before` and does not say `now`. What someone else has written stays. So
 * does a field that a record cannot lack, such as its identifier, and the others are withdrawn all the same.
 */
export function withoutDropped(
  record: Institution,
  before: InstitutionDraft,
  now: InstitutionDraft,
): Institution {
  const reduced = reduce(record, before, now) as Group;
  const faults = institutionSchema.safeParse(reduced).error?.issues ?? [];
  const needed = Object.entries(record).filter(([field]) => faults.some(({ path }) => path[0] === field));
  return { ...reduced, ...Object.fromEntries(needed) } as Institution;
}
