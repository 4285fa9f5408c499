import { searchWords } from '@metroon/language';
import { countryLexeme, WEIGHTS, wholeLexeme } from '../publishing/lexemes';

/** PostgreSQL `tsquery` values. They are made of letters and digits, so nothing typed is syntax. */
export interface TextQuery {
  matches: string;
  /** A result earns the points of each of these that it satisfies. */
  merits: { query: string; points: number }[];
}

/** Gives the code of the country that some words name, written together. */
export type CountryFinder = (words: string) => string | undefined;

const MOST_WORDS = 30;
const LONGEST_COUNTRY_NAME = 5;

const all = (words: string[], suffix: string): string =>
  words.map((word) => `'${word}'${suffix}`).join(' & ');

/** Each word, or each run of words that names a country, as one term. */
function terms(words: string[], findCountry: CountryFinder): string[] {
  if (words.length === 0) return [];
  for (let length = Math.min(words.length, LONGEST_COUNTRY_NAME); length > 0; length--) {
    const run = words.slice(0, length);
    const code = findCountry(run.join(''));
    if (code)
      return [`(${all(run, ':*')} | '${countryLexeme(code)}')`, ...terms(words.slice(length), findCountry)];
  }
  return [all(words.slice(0, 1), ':*'), ...terms(words.slice(1), findCountry)];
}

/** Every word must begin a word of the record. A whole name or identifier counts most, then words of the name. */
export function textQuery(typed: string, findCountry: CountryFinder = () => undefined): TextQuery {
  const words = searchWords(typed).slice(0, MOST_WORDS);
  const whole = `'${wholeLexeme(typed)}'`;
  if (words.length === 0) return { matches: whole, merits: [] };
  return {
    matches: `${terms(words, findCountry).join(' & ')} | ${whole}`,
    merits: [
      { query: whole, points: 1000 },
      { query: all(words, `:${WEIGHTS.name}`), points: 200 },
      { query: all(words, ''), points: 100 },
      { query: all(words, `:*${WEIGHTS.name}${WEIGHTS.identifier}`), points: 50 },
      ...words.map((word) => ({ query: `'${word}':${WEIGHTS.name}${WEIGHTS.place}`, points: 5 })),
      ...words.map((word) => ({ query: `'${word}':${WEIGHTS.place}`, points: 2 })),
    ],
  };
}
