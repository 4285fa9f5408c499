import { type Cursor, RANGE } from './cursor';
import { is } from './token';

/** Minutes from midnight. */
export interface Span {
  from: number;
  to: number;
}

export const HOUR = 60;
export const NOON = 12 * HOUR;

interface Clock {
  time: number;
  /** Whether the writing leaves no doubt between morning and afternoon. */
  settled: boolean;
  padded: boolean;
}

function readClock(cursor: Cursor): Clock | undefined {
  const number = cursor.take('number');
  if (!number || is(cursor.peek(), 'minute')) return undefined;
  if (
    is(cursor.peek(), 'month') &&
    !number.certain &&
    number.minutes === undefined &&
    !is(cursor.peek(1), 'dash', 'to', 'at', 'until', 'and')
  )
    return undefined;
  // "10.08" is more likely a date.
  if (!number.certain && number.minutes && number.minutes <= 12) return undefined;
  const military = number.value >= 600 && number.value % 100 < 60 && number.value % 5 === 0;
  let time = military
    ? Math.floor(number.value / 100) * HOUR + (number.value % 100)
    : number.value * HOUR + (number.minutes ?? 0);
  if (time > 24 * HOUR) return undefined;
  const ranged = is(cursor.peek(1), ...RANGE) && is(cursor.peek(2), 'number');
  const half = cursor.take('am', 'pm') ?? (ranged ? cursor.take('morning', 'afternoon') : undefined);
  if (is(half, 'pm', 'afternoon') && time < NOON) time += NOON;
  return { time, settled: half !== undefined || time >= NOON, padded: number.padded };
}

/** Reads a single time. A bare 5 means 17:00, because no archive opens or closes at five in the morning. */
export function readTime(cursor: Cursor): number | undefined {
  const clock = readClock(cursor);
  if (!clock) return undefined;
  if (!clock.settled && !clock.padded && clock.time < 7 * HOUR) return clock.time + NOON;
  return clock.time < 5 * HOUR ? undefined : clock.time;
}

function resolve(start: Clock, end: Clock, earliest: number): Span | undefined {
  let from = start.time;
  let to = end.time;
  if (!start.settled && !start.padded) {
    const small = from < 7 * HOUR && (to < NOON || from < 6 * HOUR);
    const fits = to >= NOON && from + NOON < to && to - from > NOON;
    if (small || fits || (from < earliest && earliest >= NOON && from < 9 * HOUR)) from += NOON;
    // "7-9" could be either end of the day.
    else if (from < 8 * HOUR && !end.settled && to > from && to <= 9 * HOUR) return undefined;
  }
  // Someone who writes 14h would not write 7h30 for the evening, so that is a typing error.
  const twentyFour = start.time >= 13 * HOUR && !end.settled;
  if (to <= from && !end.settled && !twentyFour) to += NOON;
  return from >= Math.max(earliest, 5 * HOUR) && from < to && to <= 24 * HOUR ? { from, to } : undefined;
}

function readSpan(cursor: Cursor, earliest: number): Span | undefined {
  const part = cursor.take('morning', 'afternoon');
  if (part) cursor.take('colon', 'comma');
  cursor.take('from');
  const start = readClock(cursor);
  const end = start && cursor.take(...RANGE) && readClock(cursor);
  if (!start || !end) return undefined;
  const span = resolve(start, end, is(part, 'afternoon') ? Math.max(earliest, 11 * HOUR) : earliest);
  if (!span || part) return span;
  const named = span.to <= 13 * HOUR ? 'morning' : 'afternoon';
  if (!is(cursor.peek(1), 'number', 'from', 'colon', 'appointment', 'closed')) cursor.take(named);
  return span;
}

/** One day's spans, which follow one another: "9h-12h et 14h-17h". */
export function readSpans(cursor: Cursor): Span[] | undefined {
  const spans: Span[] = [];
  for (;;) {
    const last = spans.at(-1);
    const span = cursor.attempt(() => {
      if (last) cursor.take('comma', 'slash', 'semicolon', 'dash', 'line');
      if (last) cursor.take('and');
      return readSpan(cursor, last?.to ?? 0);
    });
    if (!span) return last && spans;
    spans.push(span);
  }
}

/** The time of a last entry or order, or how long before closing it is. */
export function readCutoff(cursor: Cursor): { time: number } | { before: number } | undefined {
  cursor.take('colon');
  cursor.take('at', 'until');
  const before = cursor.attempt(() => {
    const reversed = cursor.take('beforeClosing');
    const length = cursor.take('duration', 'number');
    if (!length) return undefined;
    const inHours = length.kind === 'number' && !cursor.take('minute');
    if (inHours && !length.certain) return undefined;
    const minutes = inHours ? length.value * HOUR + (length.minutes ?? 0) : length.value;
    return (reversed ?? cursor.take('beforeClosing')) && minutes <= 4 * HOUR ? minutes : undefined;
  });
  if (before !== undefined) return { before };
  const time = readTime(cursor);
  return time === undefined ? undefined : { time };
}
