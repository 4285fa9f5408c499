import { type Cursor, RANGE } from './cursor';
import { type DatePoint, is } from './token';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
export const MONTH_LENGTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export interface Dates {
  /** As a schedule writes them: `Dec 24-Jan 02`, `Aug`, `easter -2 days`. */
  selectors: string[];
  /** Whether they are stretches of time rather than single days. */
  season: boolean;
}

function write(point: DatePoint): string | undefined {
  if ('easter' in point) {
    const days = Math.abs(point.easter);
    if (days === 0) return 'easter';
    return `easter ${point.easter < 0 ? '-' : '+'}${days} ${days === 1 ? 'day' : 'days'}`;
  }
  const { year, month, day, weekday } = point;
  if (day !== undefined && (day < 1 || day > (MONTH_LENGTHS[month - 1] ?? 0))) return undefined;
  return [year, MONTHS[month - 1], day?.toString().padStart(2, '0'), weekday].filter(Boolean).join(' ');
}

function writeRange(from: DatePoint, to: DatePoint): string[] | undefined {
  if ('easter' in from || 'easter' in to) {
    if (!('easter' in from && 'easter' in to) || to.easter <= from.easter) return undefined;
    const length = to.easter - from.easter + 1;
    return Array.from({ length }, (_, step) => write({ easter: from.easter + step }) ?? '');
  }
  const dated = from.day !== undefined || to.day !== undefined;
  const start = { ...from, day: from.day ?? (dated ? 1 : undefined) };
  const end = { ...to, day: to.day ?? (dated ? MONTH_LENGTHS[to.month - 1] : undefined) };
  const backwards = start.month === end.month && (start.day ?? 0) >= (end.day ?? 0);
  const wraps = Number(start.month > end.month);
  if (start.year || end.year) {
    start.year ??= (end.year ?? 0) - wraps;
    end.year ??= start.year + wraps;
    if (!dated || end.year < start.year + wraps) return undefined;
  }
  const first = write(start);
  const last = write(end);
  return first && last && !backwards ? [`${first}-${last}`] : undefined;
}

function readDayNumber(cursor: Cursor): number | undefined {
  const token = cursor.take('number', 'ordinal');
  if (!token || token.value > 31 || token.value < 1) return undefined;
  if (token.kind === 'number' && (token.certain || token.minutes !== undefined)) return undefined;
  return is(cursor.peek(), 'am', 'pm') ? undefined : token.value;
}

function readYear(cursor: Cursor): number | undefined {
  return cursor.attempt(() => {
    const year = cursor.take('number')?.value ?? 0;
    return year >= 2000 && year < 2100 ? year : undefined;
  });
}

/** In "August 9-14" the numbers are days only if they cannot be the hours of that month. */
function readDayAfterMonth(cursor: Cursor, closure: boolean): number | undefined {
  const day = readDayNumber(cursor);
  if (is(cursor.peek(), 'month')) return undefined;
  const hours = is(cursor.peek(), ...RANGE) && is(cursor.peek(1), 'number');
  return hours && !closure ? undefined : day;
}

function readPoint(cursor: Cursor, closure: boolean): DatePoint | undefined {
  const feast = cursor.take('feast');
  if (feast) return feast.dates.length === 1 ? feast.dates[0] : undefined;
  const before = cursor.attempt(readDayNumber);
  const month = cursor.take('month')?.value;
  if (!month) return undefined;
  const day = before ?? cursor.attempt(() => readDayAfterMonth(cursor, closure));
  return { month, day, year: readYear(cursor) };
}

function single(points: readonly DatePoint[]): Dates | undefined {
  const selectors = points.flatMap((point) => write(point) ?? []);
  const season = points.some((point) => 'month' in point && point.day === undefined);
  return selectors.length === points.length ? { selectors, season } : undefined;
}

function ranged(from: DatePoint, to: DatePoint | undefined): Dates | undefined {
  const selectors = to && writeRange(from, to);
  return selectors && { selectors, season: true };
}

/** Days that share the month named after them: "1-6 January", "24, 25 y 31 de diciembre". */
function readSharedMonth(cursor: Cursor, closure: boolean): Dates | undefined {
  const days: number[] = [];
  let range = false;
  for (;;) {
    const day = readDayNumber(cursor);
    if (day === undefined) return undefined;
    days.push(day);
    if (days.length === 1 && cursor.take(...RANGE)) range = true;
    else if (range || !cursor.take('comma', 'and')) break;
  }
  const month = cursor.take('month')?.value;
  if (!month || days.length < 2) return undefined;
  const year = readYear(cursor);
  const points = days.map((day) => ({ month, day, year }));
  if (!range) return single(points);
  // "9-14 July-August" are hours followed by a season.
  const hours = !closure && is(cursor.peek(), ...RANGE, 'and') && is(cursor.peek(1), 'month');
  return points[0] && !hours ? ranged(points[0], points[1]) : undefined;
}

function readFromPoint(cursor: Cursor, closure: boolean, from: boolean): Dates | undefined {
  const start = readPoint(cursor, closure);
  if (!start) return undefined;
  const dated = 'month' in start && start.day !== undefined;
  const range = cursor.attempt(() => {
    if (!cursor.take(...RANGE)) return undefined;
    const end = cursor.attempt(() => readPoint(cursor, closure));
    if (end || !dated) return ranged(start, end);
    const day = readDayNumber(cursor);
    return day === undefined ? undefined : ranged(start, { ...start, day });
  });
  if (range || from) return range;
  if (is(cursor.peek(), ...RANGE) && !is(cursor.peek(1), 'day')) return undefined;

  const points = [start];
  for (;;) {
    const next = cursor.attempt((): DatePoint | undefined => {
      if (!('month' in start) || !cursor.take('and', 'comma', 'slash')) return undefined;
      if (dated) {
        if (cursor.attempt(() => readSharedMonth(cursor, closure))) return undefined;
        const day = readDayNumber(cursor);
        return day && !is(cursor.peek(), 'month', ...RANGE) ? { ...start, day } : undefined;
      }
      const month = cursor.take('month')?.value;
      const more = is(cursor.peek(), ...RANGE) || (closure && is(cursor.peek(), 'number'));
      return month && !more ? { month } : undefined;
    });
    if (!next) return single(points);
    points.push(next);
  }
}

export function readDates(cursor: Cursor, closure: boolean): Dates | undefined {
  const from = cursor.take('from') !== undefined;
  const feast = cursor.peek();
  if (feast?.kind === 'feast' && feast.dates.length > 1 && !from) {
    cursor.index++;
    return single(feast.dates);
  }
  return cursor.attempt(() => readSharedMonth(cursor, closure)) ?? readFromPoint(cursor, closure, from);
}
