import type { DateReading } from './reading';

const PLAIN_YEARS = /^(1\d{3}|20[0-8]\d)(?: ?[-–/] ?(1\d{3}|20[0-8]\d))?$/;

/** The fast path: most units of an import are dated by one year or two. */
export function readPlainYears(text: string): DateReading | undefined {
  const match = PLAIN_YEARS.exec(text);
  if (!match) return undefined;
  const [, from = '', to = from] = match;
  return from <= to ? { from, to } : { from: to, to: from, fault: 'reversed' };
}
