import { joinDates, readGrid, splitDates, writeGrid } from '@metroon/model';
import fc from 'fast-check';
import { addDays, checkSchedule, Timetable } from './schedule';
import { readHours } from './prose/read-hours';

const YEAR = Array.from({ length: 366 }, (_, days) => addDays('2028-01-01', days));
const HOURS = Array.from({ length: 24 }, (_, hour) => hour * 60 + 30);

/** A letter for each hour of each day of a leap year. */
function meaning(expression, dates = YEAR) {
  expect([expression, checkSchedule(expression)]).toEqual([expression, undefined]);
  const timetable = new Timetable({ expression, timeZone: 'UTC', country: 'FR' });
  return dates.map((date) => {
    const day = timetable.day(date);
    return (
      date + HOURS.map((at) => day.find(({ from, to }) => from <= at && at < to)?.state[0] ?? '-').join('')
    );
  });
}

const few = (item, maxLength = 2) => fc.array(item, { maxLength });
const slot = fc
  .tuple(fc.uniqueArray(fc.nat(24), { minLength: 2, maxLength: 2 }), fc.boolean())
  .map(([hours, appointment]) => {
    const [from, to] = hours.map((hour) => `${String(hour).padStart(2, '0')}:00`).sort();
    return { from, to, appointment };
  });
const hours = few(slot, 3);
const week = (day) => fc.array(day, { minLength: 7, maxLength: 7 });
const monthDay = fc.record({ month: fc.integer({ min: 1, max: 12 }), day: fc.integer({ min: 1, max: 29 }) });
const period = fc.record({ from: monthDay, to: monthDay });
const grid = fc.record({
  week: week(hours),
  monthly: few(fc.record({ weekday: fc.nat(6), nth: fc.constantFrom(1, 4, 5, -1), hours }), 3),
  seasons: few(
    fc.record({
      periods: fc.array(period, { minLength: 1, maxLength: 2 }),
      week: week(fc.option(hours, { nil: undefined })),
    }),
  ),
  otherwiseByAppointment: fc.boolean(),
  closedOnHolidays: fc.boolean(),
  closures: few(period, 1),
  easterClosures: few(fc.integer({ min: -99, max: 99 })),
});

const rule = fc
  .tuple(
    fc.constantFrom('; ', '; ', '; ', ', ', ', ', ' || '),
    fc.constantFrom(
      '',
      '',
      '',
      '',
      '',
      '',
      'Jul-Aug ',
      'Aug ',
      'Feb,Dec 24-26 ',
      'Dec 20-Jan ',
      'easter +1 day ',
    ),
    fc.constantFrom('', 'Mo-Fr ', 'Fr-Mo ', 'Sa ', 'Tu,Sa ', 'Sa[1,4] ', 'Sa[-1] ', 'Sa,Sa[4] ', 'Su,PH '),
    fc.constantFrom(
      'off',
      '09:00-12:00',
      '11:00-13:00,15:00-24:00',
      '10:00-16:00 "by appointment"',
      '"by appointment"',
      '24/7',
    ),
  )
  .map((parts) => parts.join(''));
const expression = fc
  .array(rule, { minLength: 1, maxLength: 4 })
  .map((rules) => rules.join('').replace(/^[;,| ]+/, ''));

it('shows again whatever a grid wrote, with the same meaning', () => {
  fc.assert(
    fc.property(grid, (given) => {
      const written = writeGrid(given);
      expect(meaning(writeGrid(readGrid(written)))).toEqual(meaning(written));
    }),
    { seed: 5, numRuns: 200 },
  );
});

it('takes an expression into the grid only if the grid means the same', () => {
  const taken = fc.sample(expression, { seed: 5, numRuns: 3000 }).filter(readGrid);
  expect(taken.length).toBeGreaterThan(700);
  for (const text of taken) expect([text, meaning(writeGrid(readGrid(text)))]).toEqual([text, meaning(text)]);
}, 120_000);

it.each([
  'Mon-Fri 9-12 and 2-5. Closed on public holidays and from 24 December to 2 January.',
  'Mon-Fri 9-5, or by appointment. Closed on Sundays and in August.',
  'By appointment only',
  'Tue 9-12, Thu 2-5 by appointment',
  'Mon-Fri 9-5; first Saturday of the month 10-1. Closed on Good Friday.',
  'Mon-Fri 9-5. July and August: Mon-Fri 9-1.',
])('shows what was read from “%s”', (prose) => {
  const { expression: read } = readHours(prose, 'en');
  expect(meaning(writeGrid(readGrid(read)))).toEqual(meaning(read));
});

it.each([
  'Fr 20:00-02:00',
  'Mo-Fr 09:00-17:00; SH off',
  'Mo-Fr 09:00-17:00 open "ring the bell"',
  'Mo-Fr 09:00-17:00; PH off; Aug Mo-Fr 09:00-12:00',
  'Mo-Fr 09:00-17:00; Feb 30 off',
  'Mo-Fr 9h',
  '; Mo 09:00-12:00',
])('leaves %s as text', (text) => {
  expect(readGrid(text)).toBeUndefined();
});

it('adds special dates to any expression, changes no other day, and takes them off again', () => {
  const usual = fc.oneof(
    expression.filter((text) => !checkSchedule(text)),
    fc.constantFrom('week 01-53/2 Tu sunrise-sunset', 'Mo "a; b"'),
  );
  fc.assert(
    fc.property(usual, fc.constantFrom(...YEAR), hours, (text, date, slots) => {
      const joined = joinDates({ usual: text, dates: { [date]: slots } });
      const [special] = meaning(writeGrid({ ...readGrid('off'), week: Array(7).fill(slots) }), [date]);
      expect(meaning(joined)).toEqual(meaning(text).with(YEAR.indexOf(date), special));
      expect(Object.keys(splitDates(joined).dates)).toEqual([date]);
      expect(joinDates({ ...splitDates(joined), dates: {} })).toBe(text);
    }),
    { seed: 5, numRuns: 150 },
  );
});

it('keeps the other days unknown where only a date is stated', () => {
  const joined = joinDates({ dates: { '2028-03-01': [] } });
  expect(meaning(joined, ['2028-03-01', '2028-03-02'])).toEqual([
    `2028-03-01${'-'.repeat(24)}`,
    `2028-03-02${'u'.repeat(24)}`,
  ]);
  expect(splitDates(joined)).toEqual({ dates: { '2028-03-01': [] } });
});
