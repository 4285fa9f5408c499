import type { DayPattern } from '../rule';
import type { Tokens } from './tokens';
import { WEEKDAYS } from './vocabulary';

export function startsHoliday(tokens: Tokens, ahead = 0): boolean {
  return tokens.is('ph', ahead) || tokens.is('sh', ahead);
}

export function startsWeekday(tokens: Tokens, ahead = 0): boolean {
  return tokens.meaning(WEEKDAYS, ahead) !== undefined;
}

export function startsWeekdayOrHoliday(tokens: Tokens, ahead = 0): boolean {
  return startsWeekday(tokens, ahead) || startsHoliday(tokens, ahead);
}

export function parseWeekdayOrHoliday(tokens: Tokens): DayPattern {
  if (tokens.accept('ph')) return { kind: 'holiday', offset: parseOffset(tokens) };
  if (tokens.accept('sh')) return { kind: 'condition', name: 'SH' };
  const from = tokens.word(WEEKDAYS);
  if (!tokens.accept('[')) {
    return { kind: 'weekdays', from, to: tokens.accept('-') ? tokens.word(WEEKDAYS) : from };
  }
  const nths: number[] = [];
  do nths.push(...parseNths(tokens));
  while (tokens.accept(','));
  tokens.expect(']');
  return { kind: 'nth-weekday', weekday: from, nths, offset: parseOffset(tokens) };
}

export function parseNth(tokens: Tokens): number {
  return (tokens.accept('-') ? -1 : 1) * tokens.number(1, 5);
}

function parseNths(tokens: Tokens): number[] {
  const first = parseNth(tokens);
  const last = first > 0 && tokens.accept('-') ? tokens.number(first, 5) : first;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function startsOffset(tokens: Tokens, ahead = 0): boolean {
  return (
    (tokens.is('+', ahead) || tokens.is('-', ahead)) &&
    (tokens.is('day', ahead + 2) || tokens.is('days', ahead + 2))
  );
}

export function parseOffset(tokens: Tokens): number {
  if (!startsOffset(tokens)) return 0;
  const sign = tokens.take().value === '-' ? -1 : 1;
  const days = tokens.number(0, 365);
  tokens.take();
  return sign * days;
}
