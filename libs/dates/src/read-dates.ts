import { markCenturies } from './centuries';
import { splitClauses } from './clauses';
import { clean } from './clean';
import { markDecades } from './decades';
import { markEras, markRepublicanYears } from './eras';
import { findDates } from './find-dates';
import { isVague, markParts } from './parts';
import { outerBounds } from './period';
import { readPlainYears } from './plain-years';
import { findRanges } from './ranges';
import { readNormalDates } from './read-normal-dates';
import type { DateReading } from './reading';
import { scan } from './scan';
import { ignoreCounts } from './shelf-marks';
import { is, type Token } from './token';

/** An ISO day, or an ISO year before 1 CE, whose sign would otherwise pass for an open start. */
const MACHINE_FORM = /^(?:1\d{3}-\d\d-\d\d|-0\d{3}(?:-\d\d){0,2}(?:\/-?\d{4}(?:-\d\d){0,2})?)$/;

/** Reads a date expression as an archivist wrote it. `lang` is only a hint, and may be wrong or absent. */
export function readDates(text: string, lang?: string): DateReading {
  const trimmed = text.trim();
  const plain = readPlainYears(trimmed);
  if (plain) return plain;
  if (MACHINE_FORM.test(trimmed)) return readNormalDates(trimmed);

  const tokens = interpret(scan(clean(trimmed, lang)));
  const saysUndated = tokens.some((token) => token.kind === 'undated');
  const clauses = splitClauses(tokens);
  const bulk = readClause(clauses.bulk);
  const reading = readClause(clauses.covering) ?? (bulk && { ...bulk });
  if (!reading) return saysUndated ? { undated: true } : { fault: 'unreadable' };
  if (bulk) reading.bulk = { ...(bulk.from && { from: bulk.from }), ...(bulk.to && { to: bulk.to }) };
  return reading;
}

/** The order matters: each step marks its own numerals, so that later steps do not misread them. */
function interpret(tokens: Token[]): Token[] {
  ignoreCounts(tokens);
  return markEras(markDecades(markCenturies(markRepublicanYears(markParts(tokens)))));
}

function readClause(tokens: Token[]): DateReading | undefined {
  if (tokens.length === 0) return undefined;
  const { dates, tail } = findDates(tokens);
  const { periods, loose } = findRanges(dates, tail);
  const reading = outerBounds(periods);
  if (!reading.from && !reading.to) return undefined;
  // In "s.d. [1920]" the archivist has supplied the date.
  const supplied = is(tokens[0], 'undated') && is(tokens[1], 'open');
  if (loose || supplied || tokens.some((token, index) => isDoubt(token, tokens, index)))
    reading.approximate = true;
  return reading;
}

function isDoubt(token: Token, tokens: Token[], index: number): boolean {
  if (token.kind !== 'query') return token.kind === 'circa' || isVague(token) || token.text.includes('?');
  // The question mark of "1828-?" stands for the other end, and casts no doubt on this one.
  const left = tokens[index - (is(tokens[index - 1], 'open') ? 2 : 1)];
  const right = tokens[index + (is(tokens[index + 1], 'close') ? 2 : 1)];
  return !((!left || is(left, 'dash', 'query')) && (!right || is(right, 'dash', 'query')));
}
