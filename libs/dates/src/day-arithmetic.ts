export const DAY_MINUTES = 1440;
export const MINUTE_MS = 60_000;
export const DAY_MS = DAY_MINUTES * MINUTE_MS;

const DAYS_IN_400_YEARS = 146_097;

/** Days since 1970-01-01: a date on the calendar, in no time zone. */
export type Day = number;

/** Months count from 1. A month or day out of range rolls over. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return Date.UTC(year + 400, month - 1, dayOfMonth) / DAY_MS - DAYS_IN_400_YEARS;
}

export function partsOf(day: Day): { year: number; month: number; dayOfMonth: number } {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate() };
}

/** NaN if it is not a date. */
export function parseDate(date: string): Day {
  return Date.parse(`${date}T00:00:00Z`) / DAY_MS;
}

export function formatDate(day: Day): string {
  return new Date(day * DAY_MS).toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export function addDays(date: string, days: number): string {
  return formatDate(parseDate(date) + days);
}

export function daysInMonth(year: number, month: number): number {
  return dayOf(year, month + 1, 1) - dayOf(year, month, 1);
}

/** Monday is 0. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function weekdayOnOrAfter(day: Day, weekday: number): Day {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

export function weekdayOnOrBefore(day: Day, weekday: number): Day {
  return weekdayOnOrAfter(day - 6, weekday);
}

/** A negative `nth` counts from the end. A fifth weekday may fall outside the month. */
export function nthWeekday(year: number, month: number, weekday: number, nth: number): Day {
  return nth > 0
    ? weekdayOnOrAfter(dayOf(year, month, 1), weekday) + 7 * (nth - 1)
    : weekdayOnOrBefore(dayOf(year, month + 1, 0), weekday) + 7 * (nth + 1);
}

/** ISO 8601: a week belongs to the year of its Thursday. */
export function weekOf(day: Day): number {
  const thursday = day - weekdayOf(day) + 3;
  return Math.floor((thursday - dayOf(partsOf(thursday).year, 1, 1)) / 7) + 1;
}
