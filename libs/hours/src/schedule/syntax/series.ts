import type { DayPattern } from '../rule';
import { startsAlways } from './times';
import type { Tokens } from './tokens';

const LAST_YEAR = 9999;

export function startsYear(tokens: Tokens, ahead = 0): boolean {
  return /^\d{4}$/.test(tokens.peek(ahead).text);
}

export function startsSmallNumber(tokens: Tokens, ahead = 0): boolean {
  return /^\d\d?$/.test(tokens.peek(ahead).text) && !startsAlways(tokens, ahead);
}

export function parseYear(tokens: Tokens): number {
  return tokens.number(1900, LAST_YEAR);
}

export function parseYears(tokens: Tokens): DayPattern {
  const from = parseYear(tokens);
  if (tokens.accept('+')) return { kind: 'years', from, to: LAST_YEAR, step: 1 };
  const to = tokens.accept('-') ? tokens.number(from, LAST_YEAR) : undefined;
  if (!tokens.accept('/')) return { kind: 'years', from, to: to ?? from, step: 1 };
  return { kind: 'years', from, to: to ?? LAST_YEAR, step: tokens.number(1, LAST_YEAR) };
}

export function startsWeeks(tokens: Tokens, ahead = 0): boolean {
  return tokens.is('week', ahead) || startsSmallNumber(tokens, ahead);
}

export function parseWeeks(tokens: Tokens): DayPattern {
  tokens.accept('week');
  const from = tokens.number(1, 53);
  const to = tokens.accept('-') ? tokens.number(1, 53) : from;
  // A step across the new year has no one meaning, since some years have 53 weeks.
  return { kind: 'weeks', from, to, step: to > from && tokens.accept('/') ? tokens.number(1, 53) : 1 };
}
