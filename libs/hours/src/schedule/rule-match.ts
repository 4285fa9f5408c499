import { type Day, nthWeekday, partsOf, weekdayOf, weekOf } from '@metroon/dates';
import { inDateRange } from './date-range';
import type { Church } from './easter';
import type { PublicHolidays } from './public-holidays';
import type { DayPattern, Rule, Series } from './rule';

export interface SiteCalendar {
  church: Church;
  holidays: PublicHolidays;
}

/** `assumed` names the one condition without data, such as `SH`, that is taken to hold. */
export function appliesOn(rule: Rule, day: Day, calendar: SiteCalendar, assumed?: string): boolean {
  return rule.alternatives.some((selectors) =>
    selectors.every((patterns) => patterns.some((pattern) => matches(pattern, day, calendar, assumed))),
  );
}

function matches(pattern: DayPattern, day: Day, calendar: SiteCalendar, assumed?: string): boolean {
  switch (pattern.kind) {
    case 'weekdays':
      return inCycle(weekdayOf(day), pattern.from, pattern.to);
    case 'nth-weekday':
      return isNthWeekday(day - pattern.offset, pattern.weekday, pattern.nths);
    case 'years':
      return inSeries(partsOf(day).year, pattern);
    case 'weeks':
      return inSeries(weekOf(day), pattern);
    case 'dates':
      return inDateRange(pattern, day, calendar.church);
    case 'holiday':
      return calendar.holidays.nameOn(day - pattern.offset) !== undefined;
    case 'condition':
      return pattern.name === assumed;
  }
}

function inCycle(value: number, from: number, to: number): boolean {
  return from <= to ? from <= value && value <= to : from <= value || value <= to;
}

function inSeries(value: number, { from, to, step }: Series): boolean {
  return inCycle(value, from, to) && (value - from) % step === 0;
}

function isNthWeekday(day: Day, weekday: number, nths: number[]): boolean {
  if (weekdayOf(day) !== weekday) return false;
  const { year, month } = partsOf(day);
  return nths.some((nth) => nthWeekday(year, month, weekday, nth) === day);
}
