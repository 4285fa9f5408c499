import { addDays, DAY_MS, dayOf, formatDate, MINUTE_MS, parseDate, weekdayOnOrBefore } from '@metroon/dates';
import type { MonthDay } from '@metroon/model';
import { formatDay } from '../page/open-status';

const A_MONDAY = '2024-01-01';

export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];
/** The dates that a date field accepts. This rules out a half-typed year, such as 0020. */
export const DATE_FIELD_RANGE = { min: '2000-01-01', max: '2199-12-31' };

export const isPlannable = (date: string): boolean => /^2[01]\d\d-/.test(date);

/** By the browser's clock. */
export function today(): string {
  const now = new Date();
  return formatDate((now.getTime() - now.getTimezoneOffset() * MINUTE_MS) / DAY_MS);
}

export function mondayOf(date: string): string {
  return formatDate(weekdayOnOrBefore(parseDate(date), 0));
}

export function weekdayName(day: number, lang: string, weekday: 'long' | 'short' = 'long'): string {
  return formatDay(addDays(A_MONDAY, day), lang, { weekday });
}

export function dateName(date: string, lang: string): string {
  const year = date.slice(0, 4) === today().slice(0, 4) ? undefined : 'numeric';
  return formatDay(date, lang, { weekday: 'long', day: 'numeric', month: 'long', year });
}

export function monthDayName({ month, day }: MonthDay, lang: string): string {
  return formatDay(formatDate(dayOf(2000, month, day)), lang, { day: 'numeric', month: 'long' });
}
