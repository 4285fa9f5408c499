import { formatDay } from '../../page/open-status';

const DAY_MS = 86_400_000;
const A_MONDAY = '2024-01-01';

export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];
/** The years that a date field takes. One that is still being typed lies outside. */
export const PLANNABLE = { min: '2000-01-01', max: '2199-12-31' };

export const isPlannable = (date: string): boolean => /^2[01]\d\d-/.test(date);

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** By the browser's clock. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function mondayOf(date: string): string {
  return addDays(date, -((new Date(date).getUTCDay() + 6) % 7));
}

export function weekdayName(day: number, lang: string, weekday: 'long' | 'short' = 'long'): string {
  return formatDay(addDays(A_MONDAY, day), lang, { weekday });
}

export function dateName(date: string, lang: string): string {
  const year = date.slice(0, 4) === today().slice(0, 4) ? undefined : 'numeric';
  return formatDay(date, lang, { weekday: 'long', day: 'numeric', month: 'long', year });
}
