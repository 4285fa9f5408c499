import { daysInMonth } from '@metroon/dates';
import { boundIn } from '../date-range';
import type { DateBound, DateRange } from '../rule';
import { parseYear, startsSmallNumber, startsYear } from './series';
import type { Tokens } from './tokens';
import { CHURCHES, MONTHS, WEEKDAYS } from './vocabulary';
import { parseNth, parseOffset, startsOffset, startsWeekday } from './weekdays';

const A_LEAP_YEAR = 2000;

export function startsDate(tokens: Tokens, ahead = 0): boolean {
  const at = startsYear(tokens, ahead) ? ahead + 1 : ahead;
  return tokens.is('easter', at) || !!tokens.meaning(MONTHS, at) || !!tokens.meaning(CHURCHES, at);
}

export function parseDates(tokens: Tokens): DateRange[] {
  return tokens.list<DateRange>(
    (_, ahead) => startsDate(tokens, ahead) || startsSmallNumber(tokens, ahead),
    (previous) => parseRange(tokens, previous?.to),
  );
}

function parseRange(tokens: Tokens, previous: DateBound | undefined): DateRange {
  const from = startsDate(tokens)
    ? parseBound(tokens, nthWeekdayBeginsRange)
    : parseDayAfter(tokens, previous ?? tokens.fail());
  // In `2027 Jul,Aug` the year governs the whole list.
  if (previous && isMonth(previous) && isMonth(from)) from.year ??= previous.year;
  if (tokens.accept('+')) return { kind: 'dates', from };
  if (!tokens.accept('-')) return { kind: 'dates', from, to: from };
  if (!startsDate(tokens)) return { kind: 'dates', from, to: parseDayAfter(tokens, from) };
  const end = tokens.peek();
  // After a whole month, as in `Jan-Mar Sa[1]`, the weekday is a selector of its own.
  const to = parseBound(tokens, () => !isMonth(from) && tokens.is('[', 1));
  if (!inOrder(from, to)) tokens.fail(end);
  return { kind: 'dates', from, to };
}

function inOrder(from: DateBound, to: DateBound): boolean {
  const first = from.year;
  const last = to.year;
  if (first === undefined || last === undefined) return last === undefined;
  return [...CHURCHES.values()].some(
    (church) => boundIn(from, first, 'start', church) <= boundIn(to, last, 'end', church),
  );
}

function isMonth({ anchor }: DateBound): boolean {
  return anchor.kind === 'fixed' && anchor.dayOfMonth === undefined;
}

/** Tells `Mar Su[-1]-Oct Su[-1]` from `Mar Su[-1] 10:00-12:00`. */
function nthWeekdayBeginsRange(tokens: Tokens): boolean {
  const bracket = tokens.is('-', 2) ? 4 : 3;
  const dash = bracket + (startsOffset(tokens, bracket + 1) ? 4 : 1);
  return tokens.is(']', bracket) && tokens.is('-', dash) && startsDate(tokens, dash + 1);
}

/** The 26 of `Dec 24-26` or `Dec 24,26`. */
function parseDayAfter(tokens: Tokens, { year, anchor }: DateBound): DateBound {
  if (anchor.kind !== 'fixed' || anchor.dayOfMonth === undefined) return tokens.fail();
  const dayOfMonth = tokens.number(anchor.dayOfMonth, daysInMonth(year ?? A_LEAP_YEAR, anchor.month));
  return { year, anchor: { ...anchor, dayOfMonth }, offset: 0 };
}

function parseBound(tokens: Tokens, takesWeekday: (tokens: Tokens) => boolean): DateBound {
  const year = startsYear(tokens) ? parseYear(tokens) : undefined;
  const bound: DateBound = { year, anchor: parseAnchor(tokens, year, takesWeekday), offset: 0 };
  return isMonth(bound) ? bound : { ...bound, shift: parseShift(tokens), offset: parseOffset(tokens) };
}

function parseAnchor(
  tokens: Tokens,
  year: number | undefined,
  takesWeekday: (tokens: Tokens) => boolean,
): DateBound['anchor'] {
  if (!tokens.meaning(MONTHS)) {
    const church = tokens.is('easter') ? undefined : tokens.word(CHURCHES);
    tokens.expect('easter');
    return { kind: 'easter', church };
  }
  const month = tokens.word(MONTHS);
  if (startsSmallNumber(tokens)) {
    return { kind: 'fixed', month, dayOfMonth: tokens.number(1, daysInMonth(year ?? A_LEAP_YEAR, month)) };
  }
  if (!startsWeekday(tokens) || !takesWeekday(tokens)) return { kind: 'fixed', month };
  const weekday = tokens.word(WEEKDAYS);
  tokens.expect('[');
  const nth = parseNth(tokens);
  tokens.expect(']');
  return { kind: 'nth-weekday', month, weekday, nth };
}

function parseShift(tokens: Tokens): DateBound['shift'] {
  // Only the space tells `Dec 25 +Mo` from the open end of `Dec 25+ Mo`.
  const joined = tokens.peek(1).index === tokens.peek().index + 1;
  if (!(tokens.is('+') || tokens.is('-')) || !joined || !startsWeekday(tokens, 1)) return undefined;
  return { forwards: tokens.take().value === '+', weekday: tokens.word(WEEKDAYS) };
}
