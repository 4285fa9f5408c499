import { createRequire } from 'node:module';
import fc from 'fast-check';
import { addDays, checkSchedule, Timetable } from '.';

const OpeningHours = createRequire(import.meta.url)('opening_hours');
const HAMBURG = { lat: '53.55', lon: '9.99', address: { country_code: 'de', state: 'Hamburg' } };

const two = (number) => String(number).padStart(2, '0');
const joined = (separator, ...parts) => fc.tuple(...parts).map((all) => all.filter(Boolean).join(separator));
const list = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 2 }).map((items) => items.join(','));
const ordered = (min, max) =>
  fc
    .uniqueArray(fc.integer({ min, max }), { minLength: 2, maxLength: 2 })
    .map((pair) => pair.sort((a, b) => a - b));

const weekday = fc.constantFrom('Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su');
const month = fc.constantFrom('Jan', 'Feb', 'Mar', 'Apr', 'Jun', 'Aug', 'Oct', 'Dec');
const date = joined(' ', month, fc.integer({ min: 1, max: 28 }).map(two));
const weekdays = fc.oneof(
  list(fc.oneof(weekday, joined('-', weekday, weekday))),
  joined('', weekday, fc.constantFrom('[1]', '[-1]', '[1,3]', '[2-4]', '[2] +1 day')),
  fc.constantFrom('PH', 'Su,PH', 'PH Mo-Fr'),
);
const season = fc.oneof(
  list(fc.oneof(month, joined('-', month, month))),
  list(fc.oneof(date, joined('-', date, date))),
  ordered(1, 52).map(([from, to]) => `week ${two(from)}-${two(to)}`),
  fc.constantFrom('2027', '2028-2029', 'week 01-53/2', 'easter', 'easter -2 days', '2027 Aug 01-2028 Feb 15'),
);
const times = list(ordered(4, 24).map(([from, to]) => `${two(from)}:00-${two(to)}:00`));
// The oracle takes a month and an nth weekday for one date, and refuses most such rules.
const seasonal = joined(' ', season, weekdays).filter((text) => !/[a-z]{2} \w\w\[/.test(text));
const selectors = fc.oneof(weekdays, season, seasonal);
const rule = joined(
  ' ',
  selectors,
  fc.oneof(
    times,
    fc.constant('off'),
    joined(' ', times, fc.constantFrom('off', 'unknown', '"note"', 'open "note"')),
  ),
);
const expression = fc
  .tuple(
    joined(' ', weekdays, times),
    fc.array(joined(' ', fc.constantFrom(';', ','), rule), { maxLength: 3 }),
  )
  .map(([first, more]) => first + more.join(''));

// The oracle miscounts weeks when the process's zone has summer time in January.
const SOUTHERN = new Date(2027, 0).getTimezoneOffset() < new Date(2027, 6).getTimezoneOffset();

// Spans past midnight, open ends and fallbacks after `off` are left out: there we differ on purpose.
it('agrees with the opening_hours package', () => {
  fc.assert(
    fc.property(expression, fc.array(fc.nat(730), { minLength: 25, maxLength: 25 }), (text, days) => {
      fc.pre(!(SOUTHERN && text.includes('week')));
      expect(checkSchedule(text)).toBeUndefined();
      const oracle = new OpeningHours(text, HAMBURG);
      const timetable = new Timetable({
        expression: text,
        timeZone: 'UTC',
        country: 'DE',
        holidayRegion: 'HH',
      });
      const hours = [5, 8, 11, 14, 17, 20, 23];
      for (const day of days.map((count) => addDays('2027-01-01', count))) {
        // Without a Z it is the process's local time, which is what the oracle works in.
        const theirs = hours.map((hour) => oracle.getStateString(new Date(`${day}T${two(hour)}:30`), true));
        const ours = hours.map((hour) => timetable.stateAt(new Date(`${day}T${two(hour)}:30Z`)));
        expect(`${day} ${ours}`).toBe(`${day} ${theirs}`);
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});

it('finds the same Western Easter for two centuries', () => {
  const oracle = new OpeningHours('easter', HAMBURG);
  const sundays = new Timetable({ expression: '24/7; easter off', timeZone: 'UTC' }).closedDays(
    '1950-01-01',
    '2149-12-31',
  );
  expect(sundays).toHaveLength(200);
  expect(sundays.filter((day) => !oracle.getState(new Date(`${day}T12:00`)))).toEqual([]);
});
