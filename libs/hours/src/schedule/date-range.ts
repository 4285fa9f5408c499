import {
  type Day,
  dayOf,
  daysInMonth,
  nthWeekday,
  partsOf,
  weekdayOnOrAfter,
  weekdayOnOrBefore,
} from '@metroon/dates';
import { type Church, easterOf } from './easter';
import type { DateBound, DateRange } from './rule';

type Side = 'start' | 'end';

/** The earliest and the latest Easter lie this many days apart. */
const EASTER_RANGE_DAYS = 35;

export function inDateRange(range: DateRange, day: Day, church: Church): boolean {
  if (range.from.year !== undefined) return inOccurrence(range, range.from.year, day, church);
  const { year } = partsOf(day);
  // An offset or a range across the new year reaches into the neighbouring years.
  return [year, year - 1, year + 1, year - 2].some((start) => inOccurrence(range, start, day, church));
}

function inOccurrence({ from, to }: DateRange, year: number, day: Day, church: Church): boolean {
  const start = boundIn(from, year, 'start', church);
  if (day < start) return false;
  if (!to) return from.year !== undefined || day <= dayOf(year, 12, 31);
  const end = boundIn(to, to.year ?? year, 'end', church);
  if (day <= end || to.year !== undefined) return day <= end;
  // `easter-Apr 15` is empty when Easter is late, and so is `Feb 29` in most years: neither lasts a year.
  const slack =
    isMovable(from) || isMovable(to) ? EASTER_RANGE_DAYS : isLeapDay(from) && isLeapDay(to) ? 1 : 0;
  return start - end > slack && day <= boundIn(to, year + 1, 'end', church);
}

function isMovable({ anchor, shift }: DateBound): boolean {
  return anchor.kind !== 'fixed' || shift !== undefined;
}

function isLeapDay({ anchor }: DateBound): boolean {
  return anchor.kind === 'fixed' && anchor.month === 2 && anchor.dayOfMonth === 29;
}

export function boundIn({ anchor, shift, offset }: DateBound, year: number, side: Side, church: Church): Day {
  const day = anchorIn(anchor, year, side, church);
  if (!shift) return day + offset;
  return (shift.forwards ? weekdayOnOrAfter : weekdayOnOrBefore)(day, shift.weekday) + offset;
}

function anchorIn(anchor: DateBound['anchor'], year: number, side: Side, church: Church): Day {
  if (anchor.kind === 'easter') return easterOf(year, anchor.church ?? church);
  if (anchor.kind === 'nth-weekday') return nthWeekday(year, anchor.month, anchor.weekday, anchor.nth);
  if (side === 'start') return dayOf(year, anchor.month, anchor.dayOfMonth ?? 1);
  return dayOf(year, anchor.month, Math.min(anchor.dayOfMonth ?? 31, daysInMonth(year, anchor.month)));
}
