import { CLOSENESS, FIELDS, type Costs } from '@metroon/search';

// A result's cost is the sum over the words of the query. The least comes first.

const closeness: Costs['closeness'] = {
  [CLOSENESS.exact]: 0,
  [CLOSENESS.spelling]: 3,
  [CLOSENESS.inflection]: 10,
  [CLOSENESS.related]: 16,
  [CLOSENESS.beginning]: 45,
  [CLOSENESS.typo]: 60,
};

function costsWith(prose: number, lacking: number): Costs {
  const fields: Record<keyof typeof FIELDS, number> = {
    nameAndPlace: 0,
    name: 1,
    otherName: 5,
    identifier: 30,
    place: 40,
    mention: 70,
    prose,
  };
  const names = Object.keys(FIELDS) as (keyof typeof FIELDS)[];
  return {
    fields: names.sort((a, b) => FIELDS[a] - FIELDS[b]).map((name) => fields[name]),
    closeness,
    lacking,
  };
}

/** The query is a whole name, title or identifier. */
export const WHOLE = -1000;
/** An institution that is found by its holdings comes after those found by name or place. */
export const BY_HOLDINGS = 7000;
/** An institution that matches some word only in its prose comes after those found by their holdings. */
export const IN_PROSE = 12_000;
/** A creator's material comes before material that only has the same words in its title. */
export const BY_CREATOR = -30;
/** A fonds comes before its files. */
export const PER_LEVEL = 8;
export const DEEPEST_LEVEL = 5;
/** A full authority record comes before a bare name. */
export const BARE_NAME = 20;
/** Breaks ties in favour of the shorter name, which is closer to the query. */
export const lengthCost = (letters: number): number => Math.min(letters, 255) / 256;
/** Multiplied by the logarithm of the number of matches, and taken off the cost of a holder or a fonds. */
export const MATCH_COUNT_DISCOUNT = 10;

export const HEADING_COSTS = costsWith(IN_PROSE, 6);
/** While someone types, a word that begins with their letters is likelier meant than one with another ending. */
export const SUGGESTION_COSTS: Costs = {
  ...HEADING_COSTS,
  closeness: { ...closeness, [CLOSENESS.beginning]: 8 },
};
/** Stop words are in most descriptions, so reading their lists would cost much and tell little. */
export const UNIT_COSTS = costsWith(110, 0);
