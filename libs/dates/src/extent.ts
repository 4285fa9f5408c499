import { fromHijri, fromRepublican, LAST_HIJRI_YEAR, LAST_REPUBLICAN_YEAR } from './calendars';
import { LAST_YEAR, validPoint } from './iso';
import type { Mention } from './mentions';
import type { Period } from './period';

/** The Gregorian period that a completed mention covers. */
export function extentOf(mention: Mention): Period | undefined {
  const { kind, year, month, day, era } = mention;
  if (year === undefined || year < 1 || kind === 'number') return undefined;
  if (kind !== 'date') return spanOf(mention, year);
  if (era === 'republican')
    return year <= LAST_REPUBLICAN_YEAR ? fromRepublican({ year, month, day }) : undefined;
  if (era === 'hijri') return year <= LAST_HIJRI_YEAR ? fromHijri({ year, month, day }) : undefined;
  if (era !== 'bce' && year > LAST_YEAR) return undefined;
  const point = validPoint(era === 'bce' ? 1 - year : year, month, day);
  return { from: point, to: point };
}

function spanOf({ kind, era, part = [0, 1], tokens }: Mention, value: number): Period | undefined {
  const length = kind === 'century' ? 100 : (tokens[0]?.years ?? 10);
  const lowest = kind === 'century' ? value * 100 - 99 : value;
  if (lowest > (era === 'hijri' ? LAST_HIJRI_YEAR : LAST_YEAR)) return undefined;
  const start = era === 'bce' ? 2 - lowest - length : lowest;
  const first = start + Math.round(part[0] * length);
  const last = Math.max(first, start + Math.round(part[1] * length) - 1);
  if (era === 'hijri') return { from: fromHijri({ year: first }).from, to: fromHijri({ year: last }).to };
  return { from: { year: first }, to: { year: last } };
}
