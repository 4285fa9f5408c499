import { isSameDay } from './calendars';
import { earliest, latest } from './iso';
import type { Mention } from './mentions';
import type { Period } from './period';
import { is } from './token';

export interface Dated extends Mention {
  period: Period;
}

/** The dates that merely repeat another in a second calendar. The Gregorian one is the one to keep. */
export function repetitions(dates: Dated[]): Set<Dated> {
  const repeated = new Set<Dated>();
  dates.forEach((date, index) => {
    const previous = dates[index - 1];
    if (!previous || !isAside(date)) return;
    // Two ISO days around a slash are an interval, however far apart.
    if (/^\d{4}./.test(date.tokens[0]?.text ?? '') && is(date.lead[0], 'slash')) return;
    if (isSameDay(previous.period.from, date.period.from)) repeated.add(previous);
    else if (isSameDay(date.period.from, previous.period.from)) repeated.add(date);
  });

  const converted = dates.filter(({ era }) => era === 'hijri' || era === 'republican');
  const gregorian = dates.filter((date) => !converted.includes(date));
  const paired =
    converted.length === gregorian.length &&
    converted.every((date, index) => overlap(date, gregorian[index]));
  if (paired && dates.slice(1).some(isAside)) for (const date of converted) repeated.add(date);
  return repeated;
}

function isAside({ lead }: Mention): boolean {
  return lead.every((token) => is(token, 'slash', 'open', 'word'));
}

function overlap({ period }: Dated, other: Dated | undefined): boolean {
  return (
    !!other &&
    earliest(period.from) <= latest(other.period.to) &&
    earliest(other.period.from) <= latest(period.to)
  );
}
