import { type Day, dayOf, weekdayOnOrAfter } from '@metroon/dates';

export type Church = 'western' | 'orthodox';

/** Armenia and Finland are absent: their Orthodox churches keep the Western date. */
const ORTHODOX_COUNTRIES = new Set('BG BY CY EG ER ET GE GR KG KZ MD ME MK RO RS RU UA'.split(' '));

export function churchOf(country: string | undefined): Church {
  return country && ORTHODOX_COUNTRIES.has(country) ? 'orthodox' : 'western';
}

export function easterOf(year: number, church: Church): Day {
  const fullMoon = church === 'western' ? gregorianFullMoon(year) : julianFullMoon(year);
  return weekdayOnOrAfter(fullMoon + 1, 6);
}

function julianFullMoon(year: number): Day {
  return dayOf(year, 3, 21) + ((19 * (year % 19) + 15) % 30) + julianLag(year);
}

function gregorianFullMoon(year: number): Day {
  const cycle = year % 19;
  const lunarCorrection = Math.floor((8 * Math.floor(year / 100) + 13) / 25);
  const days = (19 * cycle + 17 + julianLag(year) - lunarCorrection) % 30;
  // The Gregorian tables put no full moon after 18 April, nor two of one cycle on that day.
  return dayOf(year, 3, 21) + (days === 29 || (days === 28 && cycle > 10) ? days - 1 : days);
}

function julianLag(year: number): number {
  return Math.floor(year / 100) - Math.floor(year / 400) - 2;
}
