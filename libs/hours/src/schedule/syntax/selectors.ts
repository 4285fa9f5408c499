import type { Selector } from '../rule';
import { parseDates, startsDate } from './dates';
import { parseWeeks, parseYears, startsWeeks, startsYear } from './series';
import type { Tokens } from './tokens';
import { parseWeekdayOrHoliday, startsHoliday, startsWeekday, startsWeekdayOrHoliday } from './weekdays';

type Kind = 'dates' | 'years' | 'weeks' | 'weekdays' | 'holidays';

const PARSERS: Record<Kind, (tokens: Tokens) => Selector> = {
  dates: parseDates,
  years: (tokens) => tokens.list(startsYear, () => parseYears(tokens)),
  weeks: (tokens) => tokens.list(startsWeeks, () => parseWeeks(tokens)),
  weekdays: parseWeekdaysAndHolidays,
  holidays: parseWeekdaysAndHolidays,
};

export function selectorAhead(tokens: Tokens, ahead = 0): Kind | undefined {
  if (startsDate(tokens, ahead)) return 'dates';
  if (startsYear(tokens, ahead)) return 'years';
  if (tokens.is('week', ahead)) return 'weeks';
  if (startsHoliday(tokens, ahead)) return 'holidays';
  return startsWeekday(tokens, ahead) ? 'weekdays' : undefined;
}

/** Each kind at most once, in any order. */
export function parseSelectors(tokens: Tokens): Selector[] {
  const selectors = new Map<Kind, Selector>();
  for (let kind = selectorAhead(tokens); kind; kind = selectorAhead(tokens)) {
    // Years must lead, or `Mo 1900-2100` would pass for two centuries of Mondays.
    if (selectors.has(kind) || (kind === 'years' && selectors.size > 0)) tokens.fail();
    selectors.set(kind, PARSERS[kind](tokens));
    tokens.accept(':');
  }
  return [...selectors.values()];
}

function parseWeekdaysAndHolidays(tokens: Tokens): Selector {
  return tokens.list(startsWeekdayOrHoliday, () => parseWeekdayOrHoliday(tokens));
}
