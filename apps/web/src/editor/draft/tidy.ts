import { isText, type Text } from '@metroon/language';
import { isGroup, ITEM_ID } from '@metroon/model';

/** A record as the form holds it. It need not be valid. */
export type Content = Record<string, unknown>;

/** A new item of a list has these before anything is typed into it. */
const PRESET_KEYS = ['kind', 'public', ITEM_ID];

export function isBlank(value: unknown): boolean {
  if (isText(value)) return Object.keys(value.texts).length === 0;
  if (Array.isArray(value)) return value.every(isBlank);
  if (isGroup(value))
    return Object.entries(value).every(([key, item]) => PRESET_KEYS.includes(key) || isBlank(item));
  return value === undefined || value === '';
}

function tidyText(text: Text): Text | undefined {
  const [first] = Object.keys(text.texts);
  if (first === undefined) return undefined;
  return text.original in text.texts ? text : { original: first, texts: text.texts };
}

function tidyValue(value: unknown): unknown {
  if (isText(value)) return tidyText(value);
  if (Array.isArray(value)) return value.filter((item) => !isBlank(item)).map(tidyValue);
  return isGroup(value) ? tidy(value) : value;
}

/** Without the texts and the items of lists that were left empty. */
export function tidy(record: Content): Content {
  const entries = Object.entries(record).map(([key, value]) => [key, tidyValue(value)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
