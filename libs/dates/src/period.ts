import { earliest, latest, toIso, type Point } from './iso';
import type { DateReading } from './reading';

export interface Period {
  from: Point;
  to: Point;
  openStart?: boolean;
  openEnd?: boolean;
  reversed?: boolean;
}

export function join(start: Period, end: Period): Period {
  if (earliest(start.from) > latest(end.to)) return { from: end.from, to: start.to, reversed: true };
  return { from: start.from, to: end.to, openStart: start.openStart, reversed: start.reversed };
}

/** The bounds that enclose all the periods, whatever their order and the gaps between them. */
export function outerBounds(periods: Period[]): DateReading {
  let [first] = periods;
  let last = first;
  if (!first || !last) return {};
  for (const period of periods) {
    const earlier = earliest(first.from) - earliest(period.from);
    const later = latest(period.to) - latest(last.to);
    if (earlier > 0 || (earlier === 0 && period.openStart)) first = period;
    if (later > 0 || (later === 0 && period.openEnd)) last = period;
  }
  const reading: DateReading = {};
  if (!first.openStart) reading.from = toIso(first.from);
  if (!last.openEnd) reading.to = toIso(last.to);
  if (periods.some((period) => period.reversed)) reading.fault = 'reversed';
  return reading;
}
