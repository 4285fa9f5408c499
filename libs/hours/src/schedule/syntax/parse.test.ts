import fc from 'fast-check';
import { checkSchedule, Timetable } from '..';

it.each([
  ['Mo 09:00-25:70', 10, '25:70'],
  ['Mo 25:00-26:00', 4, '25:00'],
  ['Mo-Xx 09:00-12:00', 4, 'Xx'],
  ['Feb 31 off', 5, '31'],
  ['2027 Feb 29 off', 10, '29'],
  ['2027 Aug 15-2027 Aug 01 off', 13, '2027'],
  ['Mo "by appointment', 4, '"'],
  ['Mo 09:00-', 10, ''],
  ['Mo 09:00', 9, ''],
  ['Mo 9-17', 4, '9'],
  ['Mo 1900-2100', 4, '1900'],
  ['Mo[6] off', 4, '6'],
  ['week 54', 6, '54'],
  ['Mo 09:00-12:00 Tu 09:00-12:00', 16, 'Tu'],
  ['Aug, Mo 09:00-12:00', 4, ','],
  ['Mo off ||', 10, ''],
  ['Mo "📜" x', 8, 'x'],
  ['', 1, ''],
])('finds the fault of %j at %i', (expression, position, found) => {
  expect(checkSchedule(expression)).toEqual({ position, found });
});

it.each([
  'Aug 24/7',
  'Dec 24:10:00-12:00',
  '2026-2030/2,2033+ Jun-Aug week 01-53/2,04: Sa[1,3-4,-1] +1 day,PH 10:00-12:00 open "x"',
  'Mo-Fr 09:00-17:00, PH off; SH,Su closed || unknown',
  'Mo “sur rendez-vous”',
  'dawn-dusk',
])('accepts %j', (expression) => {
  expect(checkSchedule(expression)).toBeUndefined();
});

it('gives a fault or orderly intervals for any text', () => {
  const words = `Mo Su PH SH Dec Feb easter orthodox week 2027 9999 1 24 29 - - + , , ; || : / [ ] [1] day
    09:00 24:00 09:00-17:00 22:00-03:00 16:00+ sunset ( ) off open " "x" "rdv" 24/7`.split(/\s+/);
  const phrase = fc.array(fc.constantFrom(...words), { maxLength: 4 }).map((parts) => parts.join(' '));
  const rules = fc.array(
    phrase.filter((text) => !checkSchedule(text)),
    { maxLength: 5 },
  );
  const joined = fc.tuple(rules, fc.constantFrom(';', ',', '||', ' ')).map(([all, sign]) => all.join(sign));
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), phrase, joined), (expression) => {
      const fault = checkSchedule(expression);
      if (fault)
        expect(
          [...expression]
            .slice(fault.position - 1)
            .join('')
            .startsWith(fault.found),
        ).toBe(true);
      const timetable = new Timetable({ expression, timeZone: 'Asia/Beirut', country: 'LB' });
      const intervals = timetable.day('2027-02-01');
      const edges = [0, ...intervals.flatMap(({ from, to }) => [from, to]), 1440];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      expect(intervals.every(({ from, to }) => from < to)).toBe(true);
      timetable.nextChange(new Date('2027-03-27'));
    }),
    { seed: 4, numRuns: 2000 },
  );
});
