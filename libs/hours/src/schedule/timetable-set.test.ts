import fc from 'fast-check';
import { Timetable } from './timetable';
import { TimetableSet } from './timetable-set';

const EXPRESSIONS = [
  'Mo-Fr 09:00-17:00',
  'Mo-Su 09:00-17:00; PH off',
  'Mo-Su 09:00-17:00; PH +1 day off',
  'PH 20:00-11:00',
  'Mo-Su 00:00-24:00; easter -2 days off',
  'Mo-Su 08:00-20:00 "by appointment"',
  'not a schedule',
];
const PLACES = [
  { timeZone: 'Europe/Athens', country: 'GR' },
  { timeZone: 'Europe/Berlin', country: 'DE', holidayRegion: 'BY' },
  { timeZone: 'Europe/Berlin', country: 'DE', holidayRegion: 'BE' },
  { timeZone: 'Pacific/Fiji' },
  { timeZone: 'Mars/Olympus' },
];
/** Feasts that only some of the places keep, and the days around them. */
const DAYS = ['2027-01-06', '2027-03-08', '2027-03-25', '2027-03-28', '2027-04-30', '2027-12-25'];

it('answers for all its timetables as each does for itself', () => {
  const definitions = EXPRESSIONS.flatMap((expression) =>
    PLACES.flatMap((place) =>
      [[], [{ from: '2027-03-25', to: '2027-03-26' }]].map((closures) => ({
        expression,
        ...place,
        closures,
      })),
    ),
  );
  const set = new TimetableSet();
  const numbers = definitions.map((definition) => set.add(definition));
  const own = definitions.map((definition) => new Timetable(definition));
  expect(definitions.map((definition) => set.add({ ...definition }))).toEqual(numbers);
  expect(numbers.map((number) => set.definitionOf(number))).toEqual(definitions);
  fc.assert(
    fc.property(fc.constantFrom(...DAYS), fc.integer({ min: -24, max: 48 }), (day, hours) => {
      const instant = new Date(Date.parse(day) + hours * 3_600_000);
      const date = instant.toISOString().slice(0, 10);
      expect(numbers.map(set.openAt(instant))).toEqual(own.map((one) => one.stateAt(instant) === 'open'));
      expect(numbers.map(set.openOn(date))).toEqual(
        own.map((one) => one.day(date).some(({ state }) => state === 'open')),
      );
    }),
    { seed: 6, numRuns: 300 },
  );
});
