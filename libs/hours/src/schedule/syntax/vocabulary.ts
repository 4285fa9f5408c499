import type { Church } from '../easter';

function numbered(first: number, names: string): Map<string, number> {
  return new Map(
    names
      .split(/,\s+/)
      .flatMap((spellings, index) => spellings.split(' ').map((word) => [word, first + index])),
  );
}

export const WEEKDAYS = numbered(
  0,
  `mo mon monday mondays, tu tue tues tuesday tuesdays, we wed weds wednesday wednesdays,
   th thu thur thurs thursday thursdays, fr fri friday fridays, sa sat saturday saturdays, su sun sunday sundays`,
);

export const MONTHS = numbered(
  1,
  `jan january, feb february, mar march, apr april, may, jun june, jul july, aug august,
   sep sept september, oct october, nov november, dec december`,
);

export const CHURCHES = new Map<string, Church>([
  ['western', 'western'],
  ['orthodox', 'orthodox'],
]);

export const SUN_EVENTS = new Map<string, 'morning' | 'evening'>([
  ['dawn', 'morning'],
  ['sunrise', 'morning'],
  ['sunset', 'evening'],
  ['dusk', 'evening'],
]);

export const STATES = new Map<string, 'open' | 'closed' | 'unknown'>([
  ['open', 'open'],
  ['closed', 'closed'],
  ['off', 'closed'],
  ['unknown', 'unknown'],
]);
