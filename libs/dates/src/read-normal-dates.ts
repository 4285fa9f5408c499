import { LAST_YEAR, validPoint, type Point } from './iso';
import { join, outerBounds, type Period } from './period';
import { readPlainYears } from './plain-years';
import type { DateReading } from './reading';

type End = Point | 'open';

const EXTENDED = /^(-?\d{4}|\d{3})(?:-(\d\d?)(?:-(\d\d?))?)?$/;
const BASIC = /^(-?\d{4})(\d\d)(\d\d)?$/;
const TIME = /[T ]\d\d:?\d\d[\d:.]{0,14}(?:Z| ?UTC|[+-]\d\d:?\d\d)?$|(?<=\d)Z$/;
const OPEN = /^(?:0{1,3}|\.\.|open|unknown|)$/i;
const HYPHENATED = /^(\d{4}(?:-\d\d){0,2}|\d{8}|0) ?[-–] ?(\d{4}(?:-\d\d){0,2}|\d{8}|)$/;
/** ISO 8601-2 marks an uncertain or approximate date with one of these. */
const QUALIFIER = /[?~%]/g;

/** Reads EAD `@normal` and EAC `@standardDate`. A value open at both ends gives no bounds and no fault. */
export function readNormalDates(normal: string): DateReading {
  const plain = readPlainYears(normal);
  if (plain) return plain;

  const exact = normal.replace(QUALIFIER, '');
  const values = exact.split(/[,;]/).filter((value) => value.trim());
  if (values.length === 0) return { fault: 'unreadable' };
  const periods: Period[] = [];
  for (const value of values) {
    const ends = splitInterval(value.trim()).map(readEnd);
    const [start] = ends;
    const end = ends.at(-1);
    if (!start || !end || ends.length > 2) return { fault: 'unreadable' };
    const period = between(start, end);
    if (period) periods.push(period);
  }
  const reading = outerBounds(periods);
  if (exact !== normal && periods.length > 0) reading.approximate = true;
  return reading;
}

function splitInterval(value: string): string[] {
  return HYPHENATED.exec(value)?.slice(1) ?? value.split('/', 3);
}

function readEnd(written: string): End | undefined {
  const text = written.trim().replace(TIME, '');
  if (OPEN.test(text)) return 'open';
  const match = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!match) return undefined;
  const year = Number(match[1]);
  // Systems that cannot leave an end empty fill it with the least or the greatest date they know.
  if (year === 0 || Math.abs(year) === 9999 || year > LAST_YEAR || text === '0001-01-01') return 'open';
  return validPoint(year, Number(match[2]), Number(match[3]));
}

function between(start: End, end: End): Period | undefined {
  if (start === 'open') return end === 'open' ? undefined : { from: end, to: end, openStart: true };
  if (end === 'open') return { from: start, to: start, openEnd: true };
  return join({ from: start, to: start }, { from: end, to: end });
}
