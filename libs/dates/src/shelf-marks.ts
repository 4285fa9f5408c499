import { fold } from '@metroon/language';
import { romanValue } from './roman';
import { is, isLink, type Token } from './token';
import { VOCABULARY } from './words/vocabulary';

/** Stands where something was taken out, so that the dates on either side do not join. */
const BLANK = ' _ ';

/** 12 Fi 1234, 1850 W 12: the French pattern of series letters between two numbers. */
const SERIES = /(?<![\p{L}\d])(\d{1,4}) ?([A-Z][A-Za-z]{0,2}) ?(\d[\d/-]{0,20})/gu;
/** HS 1945, RH 26-18/1942. */
const INITIALS = /(?<![\p{L}\d.])([A-Z]{1,3})\.? (\d[\d/.-]{0,20})/gu;
const YEARS_OR_DAY = /^(?:\d{4}[-/]\d{4}|\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1\d{4})(?!\d)/;
/** AB/1923/4, FRAD034_1850: letters and figures with nothing but joints between them. */
const CODE = /[A-Za-z\d_/:.-]+/g;
/** A map's scale, or the size of a sheet. */
const MEASURE = /(?<!\d)(?:1 ?: ?\d{3,7}(?![\d-])|\d{2,4} ?[x×] ?\d{3,4}(?= ?[cm]m))/g;

/** Works on the text as written, since capitals are much of what tells a shelf mark. */
export function withoutShelfMarks(text: string): string {
  return text
    .replace(MEASURE, BLANK)
    .replace(CODE, (run) => (isCode(run) ? BLANK : run))
    .replace(SERIES, (all, first: string, letters: string, last: string) =>
      belongsInDate(letters) || (first.length === 4 && /^\d{4}/.test(last)) ? all : BLANK,
    )
    .replace(INITIALS, (all, letters: string, figures: string) =>
      isKnown(letters) || YEARS_OR_DAY.test(figures) ? all : BLANK,
    );
}

/** Turns numbers after "box" or "no.", and before "pages" or "photographs", into plain words. */
export function ignoreCounts(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (token.kind === 'label') {
      let at = index + 1;
      while (dismiss(tokens[at]) && is(tokens[at + 1], 'dash', 'slash') && continuesRun(tokens, at)) at += 2;
    }
    // Three digits before any noun are a count, whether or not the noun is listed.
    const counted = token.kind === 'unit' || (token.kind === 'word' && is(tokens[index - 1], 'hundreds'));
    if (counted && !endsDate(tokens, index - 1)) dismiss(tokens[index - 1]);
  });
  for (const token of tokens) if (is(token, 'label', 'unit')) token.kind = 'word';
}

/** "Box 3 - 1950" is a box and its year; "nos. 1901-1950" is a run of numbers. */
function continuesRun(tokens: Token[], at: number): boolean {
  const [first = 0, , second = 0] = tokens.slice(at, at + 3).map((token) => token.text.length);
  return is(tokens[at + 1], 'slash') || second - first < 2;
}

/** "1914-1918 letters" and "May 1950 photographs" count nothing. */
function endsDate(tokens: Token[], at: number): boolean {
  return (
    is(tokens[at], 'numeric') ||
    is(tokens[at - 1], 'month') ||
    (isLink(tokens[at - 1]) && is(tokens[at - 2], 'year'))
  );
}

function dismiss(token: Token | undefined): boolean {
  if (!is(token, 'number', 'hundreds', 'year', 'roman', 'numeric')) return false;
  token.kind = 'word';
  return true;
}

function isCode(run: string): boolean {
  if (!/\d/.test(run)) return false;
  if (run.includes('_') && /[A-Za-z]/.test(run)) return true;
  if (/^https?:/.test(run) || /^[\da-f]{8}-[\da-f]{4}-/.test(run)) return true;
  const [, letters, joint] = /^([A-Za-z]+)(?:[/-][A-Za-z]+){0,5}([/.-]?)\d/.exec(run) ?? [];
  if (!letters) return false;
  if (isKnown(letters))
    return joint === '/' && !romanValue(fold(letters)) && VOCABULARY.get(fold(letters))?.kind !== 'month';
  // A word in small letters before a dash or a stop is prose, or a misspelt month.
  return joint === '' || letters === letters.toUpperCase();
}

function isKnown(letters: string): boolean {
  const word = fold(letters);
  return VOCABULARY.has(word) || romanValue(word) !== undefined;
}

function belongsInDate(letters: string): boolean {
  const word = fold(letters);
  if (word.length === 1) return romanValue(word) !== undefined;
  return isKnown(word);
}
