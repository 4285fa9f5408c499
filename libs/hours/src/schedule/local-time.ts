import { type Day, DAY_MS, formatDate, MINUTE_MS, parseDate } from '@metroon/dates';
import { zoneNamed } from './zone';

export function splitReading(reading: number): { day: Day; minutes: number } {
  const day = Math.floor(reading / DAY_MS);
  return { day, minutes: Math.floor((reading - day * DAY_MS) / MINUTE_MS) };
}

export function localTime(instant: Date, timeZone: string): { date: string; minutes: number } {
  const { day, minutes } = splitReading(zoneNamed(timeZone).readingAt(instant.getTime()));
  return { date: formatDate(day), minutes };
}

/** 1440 is the next midnight. A repeated time gives its first occurrence, a skipped one the jump itself. */
export function instantOf(date: string, minutes: number, timeZone: string): Date {
  return new Date(zoneNamed(timeZone).instantOf(parseDate(date) * DAY_MS + minutes * MINUTE_MS));
}
