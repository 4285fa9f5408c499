import { isText, overlayText, UNDETERMINED, valuesOf, type Text } from '@metroon/language';
import { isStated, sameValue, stableJson } from '@metroon/model';
import { overlap } from '@metroon/store';
import { complement, overlay, zip } from './overlay';

/** What a file is to the stored description or authority record. */
export interface Edition {
  /**
   * `revise` replaces all that is stored in its language. `fill` erases nothing. `translate` adds a language
   * and changes no fact.
   */
  mode: 'revise' | 'fill' | 'translate';
  lang: string;
  /** The stored record has been translated, so some of what it says came from another file. */
  hasTranslations: boolean;
}

interface Item {
  name?: Text;
  note?: Text;
  kind?: string;
  column?: string;
  authorityNumber?: unknown;
  target?: string;
}

const textOf = (item: Item): Text | undefined => item.name ?? item.note;
const referenceOf = (item: Item): unknown => item.authorityNumber ?? item.target;
const isItemList = (value: unknown): value is Item[] =>
  Array.isArray(value) && value.some((item: Item) => isText(textOf(item)));

function mergeText(
  stored: Text | undefined,
  arriving: Text | undefined,
  { mode, lang }: Edition,
): Text | undefined {
  if (arriving)
    return mode === 'translate'
      ? overlayText(stored, arriving)
      : { ...overlayText(stored, arriving), original: arriving.original };
  // A passage that was taken out or made internal takes its translations with it.
  return mode === 'revise' && (stored?.original === lang || stored?.original === UNDETERMINED)
    ? undefined
    : stored;
}

/** A translation lists the same things in the same order. Where it does not, its items stand beside the others. */
function translateItems(stored: Item[], arriving: Item[], lang: string): Item[] {
  const originals = stored.filter((item) => textOf(item)?.original !== lang);
  const partners = new Map<Item, Item>();
  const extra = [...Map.groupBy(arriving, ({ kind }) => kind)].flatMap(([kind, items]) => {
    const ofKind = originals.filter((item) => item.kind === kind);
    return items.filter((item, index) => {
      const referred =
        referenceOf(item) !== undefined &&
        ofKind.find((other) => sameValue(referenceOf(other), referenceOf(item)));
      const partner =
        referred ||
        (ofKind.length === items.length
          ? ofKind[index]
          : ofKind.find((other) => overlap(valuesOf(textOf(other)), valuesOf(textOf(item)))));
      if (partner) partners.set(partner, item);
      return !partner;
    });
  });
  const translated = originals.map((item) =>
    overlay(
      item,
      Object.fromEntries(Object.entries(partners.get(item) ?? {}).filter(([, value]) => isText(value))),
    ),
  );
  return [
    ...translated,
    ...reviseItems(
      stored.filter((item) => !originals.includes(item)),
      extra,
      () => false,
    ),
  ];
}

/** An item that is repeated keeps its translations and its link. */
function reviseItems(stored: Item[], arriving: Item[], stays: (item: Item) => boolean): Item[] {
  const identity = (item: Item, value: string): string => stableJson([item.kind, referenceOf(item), value]);
  const known = new Map(
    stored.flatMap((item) => valuesOf(textOf(item)).map((value) => [identity(item, value), item] as const)),
  );
  const repeated = new Set<Item>();
  const revised = arriving.map((item) => {
    const before = valuesOf(textOf(item))
      .map((value) => known.get(identity(item, value)))
      .find(Boolean);
    if (!before) return item;
    repeated.add(before);
    const carried = Object.entries(before).filter(
      ([key, value]) => key === 'authorityId' || (isText(value) && item[key as keyof Item]),
    );
    return overlay(Object.fromEntries(carried), item);
  });
  return [...revised, ...stored.filter((item) => !repeated.has(item) && stays(item))];
}

function mergeField(key: string, stored: unknown, arriving: unknown, edition: Edition): unknown {
  const { mode, lang, hasTranslations } = edition;
  if (isText(stored) || isText(arriving))
    return mergeText(stored as Text | undefined, arriving as Text | undefined, edition);
  if (key === 'unmapped') {
    const mark = mode === 'translate' ? `@${lang}` : '';
    const others = (stored as Item[]).filter(({ column = '' }) =>
      mark ? !column.endsWith(mark) : /@[\w-]+$/.test(column),
    );
    const own = (arriving as Item[]).map((item) => ({ ...item, column: `${item.column}${mark}` }));
    return mode === 'fill' && own.length === 0
      ? stored
      : [...own, ...others].sort((a, b) => a.column?.localeCompare(b.column ?? '', 'en') ?? 0);
  }
  if (mode === 'fill' && !isStated(arriving)) return stored;
  if (isItemList(stored) || isItemList(arriving)) {
    const before = stored as Item[];
    const now = arriving as Item[];
    if (mode === 'translate') return translateItems(before, now, lang);
    if (key === 'authorisedNames')
      return zip(now, before.slice(0, now.length), (name, old) => complement(name, { name: old.name }));
    return reviseItems(before, now, (item) => hasTranslations && textOf(item)?.original !== lang);
  }
  if (mode === 'translate') return isStated(stored) ? stored : arriving;
  return isStated(arriving) || !hasTranslations ? arriving : stored;
}

export function mergeEdition<Content extends object>(
  stored: Content,
  arriving: Content,
  edition: Edition,
): Content {
  const before = stored as Record<string, unknown>;
  const now = arriving as Record<string, unknown>;
  const keys = new Set([...Object.keys(stored), ...Object.keys(arriving)]);
  return Object.fromEntries(
    Array.from(keys, (key) => [key, mergeField(key, before[key], now[key], edition)]),
  ) as Content;
}

/** Whether two versions are equal, ignoring the order of their unmapped values. */
export function saysTheSame<Content extends { unmapped: object[] }>(a: Content, b: Content): boolean {
  const sorted = ({ unmapped, ...rest }: Content): object => ({
    ...rest,
    unmapped: unmapped.map((item) => JSON.stringify(Object.entries(item).sort())).sort(),
  });
  return sameValue(sorted(a), sorted(b));
}
