import type { Point } from './iso';
import type { Period } from './period';

const DAY = 86_400_000;

export const LAST_HIJRI_YEAR = 1500;

/** The day of September on which each year from I to XV began: it followed the equinox, not a rule. */
const REPUBLICAN_NEW_YEAR = [22, 22, 22, 23, 22, 22, 22, 23, 23, 23, 23, 24, 23, 23, 23];
export const LAST_REPUBLICAN_YEAR = 14;

/** 1 Muharram 1 in the tabular civil calendar, which can differ from the observed one by a day or two. */
const HIJRA = Date.UTC(622, 6, 19) / DAY;

export function fromRepublican(date: Point): Period {
  return convert(
    date,
    13,
    (year, month) => Date.UTC(1791 + year, 8, REPUBLICAN_NEW_YEAR[year - 1] ?? 23) / DAY + (month - 1) * 30,
  );
}

export function fromHijri(date: Point): Period {
  return convert(
    date,
    12,
    (year, month) =>
      HIJRA + (year - 1) * 354 + Math.floor((3 + 11 * year) / 30) + Math.ceil(29.5 * (month - 1)),
  );
}

/** Whether the two are the same day, written first in the Julian and then in the Gregorian calendar. */
export function isSameDay(julian: Point, gregorian: Point): boolean {
  if (!julian.month || !julian.day || !gregorian.month || !gregorian.day || julian.year < 1582) return false;
  const century = Math.floor((julian.month < 3 ? julian.year - 1 : julian.year) / 100);
  const lag = century - Math.floor(century / 4) - 2;
  return (
    Date.UTC(julian.year, julian.month - 1, julian.day + lag) ===
    Date.UTC(gregorian.year, gregorian.month - 1, gregorian.day)
  );
}

function convert(
  { year, month, day }: Point,
  months: number,
  firstDay: (year: number, month: number) => number,
): Period {
  const known = month && month <= months ? month : undefined;
  const start = firstDay(year, known ?? 1);
  const end = (known && known < months ? firstDay(year, known + 1) : firstDay(year + 1, 1)) - 1;
  if (known && day && day <= 30) return { from: pointAt(start + day - 1), to: pointAt(start + day - 1) };
  const from = pointAt(start);
  const to = pointAt(end);
  if (!known) return { from: { year: from.year }, to: { year: to.year } };
  return { from: { year: from.year, month: from.month }, to: { year: to.year, month: to.month } };
}

function pointAt(days: number): Required<Point> {
  const date = new Date(days * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
