import { baseLanguage, tagAndParents } from './tag';

/** One text in parallel languages, keyed by BCP 47 tag. */
export interface Text {
  original: string;
  texts: Record<string, string>;
  /** The translations that were made before the original last changed. */
  outdated?: string[];
}

/** A text as one reader sees it, with the language it is really in. */
export interface ShownText {
  text: string;
  lang: string;
}

export function textIn(lang: string, text: string): Text {
  return { original: lang, texts: { [lang]: text } };
}

export function isText(value: unknown): value is Text {
  return typeof value === 'object' && value !== null && 'original' in value && 'texts' in value;
}

export function originalOf(text: Text): ShownText {
  return { text: text.texts[text.original] ?? '', lang: text.original };
}

/** Every language of a text, the original first. */
export function versionsOf(text: Text): ShownText[] {
  const translations = Object.entries(text.texts).filter(([lang]) => lang !== text.original);
  translations.sort(([a], [b]) => (a < b ? -1 : 1));
  return [originalOf(text), ...translations.map(([lang, value]) => ({ text: value, lang }))];
}

export function valuesOf(text: Text | undefined): string[] {
  return text ? Object.values(text.texts) : [];
}

/** The reader's language, its parent tags, another variety of that language, then the original. */
export function showText(text: Text, readerLanguage: string): ShownText {
  for (const lang of tagAndParents(readerLanguage)) {
    const value = text.texts[lang];
    if (value !== undefined) return { text: value, lang };
  }
  const base = baseLanguage(readerLanguage);
  return versionsOf(text).find(({ lang }) => baseLanguage(lang) === base) ?? originalOf(text);
}

/** The languages of `newer` laid over those of `older`, whose original stays the original. */
export function overlayText(older: Text | undefined, newer: Text): Text {
  return older ? { original: older.original, texts: { ...older.texts, ...newer.texts } } : newer;
}

/** Adds each language of `addition` as a further paragraph, unless it is there already. */
export function appendText(text: Text | undefined, addition: Text): Text {
  if (!text) return addition;
  const texts = { ...text.texts };
  for (const [lang, value] of Object.entries(addition.texts)) {
    const before = texts[lang];
    if (before === undefined) texts[lang] = value;
    else if (!`\n\n${before}\n\n`.includes(`\n\n${value}\n\n`)) texts[lang] = `${before}\n\n${value}`;
  }
  return { original: text.original, texts };
}

/** A copy of any JSON value with each text in it replaced. */
export function mapTexts<T>(value: T, change: (text: Text) => Text): T {
  if (isText(value)) return change(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapTexts(item, change)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change)])) as T;
}

/** Every text anywhere in a JSON value. */
export function textsIn(value: unknown): Text[] {
  if (isText(value)) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** A copy in which everything marked as language `from` is marked as `to`. */
export function retag<T>(value: T, from: string, to: string): T {
  return mapTexts(value, (text) => {
    const { [from]: moved, ...others } = text.texts;
    if (moved === undefined || from === to) return text;
    return { original: text.original === from ? to : text.original, texts: { ...others, [to]: moved } };
  });
}
