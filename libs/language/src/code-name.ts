import { remembering } from './remembering';

export type CodeType = 'language' | 'region' | 'script';

const namesOf = (type: CodeType): ((reader: string) => Intl.DisplayNames) =>
  remembering((reader) => new Intl.DisplayNames([reader, 'en'], { type }));
const NAMES = { language: namesOf('language'), region: namesOf('region'), script: namesOf('script') };

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** Unicode's codes for what is not a country in ISO 3166-1. */
const NOT_COUNTRIES = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ)$/;

export const letterPairs = (): string[] =>
  LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** A language, a country or a script, in the reader's language. An unknown or malformed code stands for itself. */
export function codeName(type: CodeType, code: string, reader: string): string {
  try {
    return NAMES[type](reader).of(code) ?? code;
  } catch {
    return code;
  }
}

/** Every ISO 3166-1 code. */
export function twoLetterCountries(): string[] {
  return letterPairs()
    .map((pair) => pair.toUpperCase())
    .filter((code) => !NOT_COUNTRIES.test(code) && new Intl.Locale(`en-${code}`).region === code)
    .filter((code) => codeName('region', code, 'en') !== code);
}

/** Codes with their names, in the order of the reader's alphabet. */
export function namedCodes(
  type: CodeType,
  codes: string[],
  reader: string,
): { code: string; name: string }[] {
  const { compare } = new Intl.Collator(reader);
  return codes
    .map((code) => ({ code, name: codeName(type, code, reader) }))
    .sort((a, b) => compare(a.name, b.name));
}
