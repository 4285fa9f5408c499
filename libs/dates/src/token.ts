export type Era = 'ce' | 'bce' | 'hijri' | 'republican';

/** A stretch of a century or a decade, as fractions of its length. */
export type Part = readonly [start: number, end: number];

export type Kind =
  // Numerals. A `number` has one or two digits, `hundreds` three.
  | 'number'
  | 'hundreds'
  | 'year'
  | 'ordinal'
  | 'roman'
  // Dates, whole or in part. `numeric` is a date all in figures.
  | 'month'
  | 'numeric'
  | 'decade'
  | 'century'
  // Words that say what a numeral counts.
  | 'centuryWord'
  | 'decadeWord'
  | 'republicanWord'
  | 'era'
  | 'fraction'
  | 'part'
  | 'label'
  | 'unit'
  // Links. `until` can open a range by itself; `to` is too common a word for that.
  | 'dash'
  | 'slash'
  | 'to'
  | 'until'
  | 'and'
  | 'comma'
  | 'semicolon'
  | 'open'
  | 'close'
  // Qualifiers.
  | 'circa'
  | 'query'
  | 'before'
  | 'after'
  | 'since'
  | 'orEarlier'
  | 'ongoing'
  | 'undated'
  | 'bulk'
  | 'gap'
  // A `filler` is skipped; an unknown `word` keeps its neighbours apart.
  | 'filler'
  | 'word';

export interface Token {
  kind: Kind;
  text: string;
  /** The number, the month, the year of a numeric date or the first year of a decade. */
  value: number;
  era?: Era;
  part?: Part;
  month?: number;
  day?: number;
  /** For a numeric date: which of day and month came first, or that the figures do not tell. */
  order?: 'dayFirst' | 'monthFirst' | 'ambiguous';
  /** How many years a `decade` covers, when not ten: 18-- is read as one of a hundred. */
  years?: number;
}

export function is(token: Token | undefined, ...kinds: Kind[]): token is Token & { kind: Kind } & Matched {
  return token !== undefined && kinds.includes(token.kind);
}

/** Keeps a failed `is` from narrowing the token to `undefined`. */
interface Matched {
  readonly matched: never;
}

export function isLink(token: Token | undefined): boolean {
  return is(token, 'dash', 'slash', 'to', 'until');
}
