/** A Gregorian year, month or day. Year 0 is 1 BCE. */
export interface Point {
  year: number;
  month?: number;
  day?: number;
}

/**
 * A larger number is not read as a year: it is a shelf mark, a typing error or a placeholder for "still
 * open".
 */
export const LAST_YEAR = 2098;

export function yearOf(iso: string | undefined): number | undefined {
  const year = iso && /^-?\d{4}/.exec(iso)?.[0];
  return year ? Number(year) : undefined;
}

export function toIso({ year, month, day }: Point): string {
  const head = (year < 0 ? '-' : '') + pad(Math.abs(year), 4);
  if (!month) return head;
  return day ? `${head}-${pad(month, 2)}-${pad(day, 2)}` : `${head}-${pad(month, 2)}`;
}

/** Drops the parts that are not valid: 31 April is April, and a thirteenth month is the year. */
export function validPoint(year: number, month?: number, day?: number): Point {
  if (!month || month > 12) return { year };
  return day && day <= daysIn(year, month) ? { year, month, day } : { year, month };
}

/** Sort key of the first day that a point covers. */
export function earliest({ year, month = 1, day = 1 }: Point): number {
  return year * 10_000 + month * 100 + day;
}

/** Sort key of the last day that a point covers. */
export function latest({ year, month = 12, day = 31 }: Point): number {
  return year * 10_000 + month * 100 + day;
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}
