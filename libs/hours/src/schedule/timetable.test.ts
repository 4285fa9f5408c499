import fc from 'fast-check';
import { addDays, Timetable } from '.';

const timetable = (expression, more = {}) =>
  new Timetable({ expression, timeZone: 'Europe/Paris', country: 'FR', ...more });
const clock = (minutes) => `${Math.floor(minutes / 60)}${minutes % 60 ? `:${minutes % 60}` : ''}`;
const show = (intervals) =>
  intervals
    .map(({ from, to, state }) => `${clock(from)}-${clock(to)}${state === 'open' ? '' : ` ${state}`}`)
    .join(', ');

it.each([
  ['Mo-Fr 09:00-17:00', 'GB', 'Europe/London', '2027-03-26T08:30:00Z', 'closed'],
  ['Mo-Fr 09:00-17:00', 'GB', 'Europe/London', '2027-03-30T08:30:00Z', 'open'],
  ['Mo-Fr 09:00-17:00', 'NZ', 'Pacific/Auckland', '2027-02-14T21:00:00Z', 'open'],
  ['Mo-Fr 09:00-17:00; Th[1] 13:00-17:00', 'FR', 'Europe/Paris', '2027-02-04T09:00:00Z', 'closed'],
  ['Mo-Fr 09:00-17:00; Th[1] 13:00-17:00', 'FR', 'Europe/Paris', '2027-02-11T09:00:00Z', 'open'],
  [
    'Mo-Fr 08:00-15:00; Jun 16-Sep 15 Mo-Fr 08:00-14:30',
    'ES',
    'Europe/Madrid',
    '2027-07-06T12:45:00Z',
    'closed',
  ],
  ['Mo-Sa 08:00-14:00; easter -1 day off', 'IT', 'Europe/Rome', '2027-03-27T09:00:00Z', 'closed'],
  ['Mo-Fr 09:00-14:00; PH off', 'GR', 'Europe/Athens', '2027-05-03T08:00:00Z', 'closed'],
  ['Mo-Fr 09:00-14:00; PH off', 'GR', 'Europe/Athens', '2027-03-29T08:00:00Z', 'open'],
  ['Mo-Fr 08:00-16:00; PH off', 'MK', 'Europe/Skopje', '2027-09-08T08:00:00Z', 'closed'],
  ['Mo-Fr 08:00-17:00', 'FR', 'America/Guadeloupe', '2027-02-02T20:00:00Z', 'open'],
])('%s in %s (%s) at %s is %s', (expression, country, timeZone, at, state) => {
  expect(new Timetable({ expression, country, timeZone }).stateAt(new Date(at))).toBe(state);
});

describe('a day', () => {
  const [MONDAY, TUESDAY, SATURDAY] = ['2027-02-01', '2027-02-02', '2027-02-06'];

  it.each([
    ['24/7', MONDAY, '0-24'],
    ['mon – TUE: 9:00 — 12:00 ;', TUESDAY, '9-12'],
    ['Mo-Fr, 09:00-12:00', SATURDAY, ''],
    ['Mo 14:00-17:00,09:00-12:00,12:00-13:00', MONDAY, '9-13, 14-17'],
    ['Mo-Fr 09:00-12:00; Mo 14:00-17:00', MONDAY, '14-17'],
    ['Mo-Fr 09:00-12:00, Mo 14:00-17:00', MONDAY, '9-12, 14-17'],
    ['Mo-Fr 09:00-17:00; Mo 12:00-13:00 off', MONDAY, '9-12, 13-17'],
    ['Mo 22:00-02:00', MONDAY, '22-24'],
    ['Mo 22:00-26:00; Tu 09:00-12:00', TUESDAY, '0-2, 9-12'],
    ['Mo 22:00-02:00; Tu off', TUESDAY, ''],
    ['22:00-02:00; Mo off', TUESDAY, '22-24'],
    ['Mo 22:00-02:00 || "by appointment"', TUESDAY, '0-2, 2-24 appointment'],
    ['Mo 17:00+', MONDAY, '17-24 unknown'],
    ['Mo 09:00-12:00+', MONDAY, '9-12, 12-24 unknown'],
    ['Mo 10:00-(sunset-01:00)', MONDAY, '10-24 unknown'],
    ['Mo sunrise-sunset', TUESDAY, ''],
    ['Mo 15:00-20:00; sunset-sunrise off', MONDAY, '15-20 unknown'],
    ['Mo-Fr 09:00-17:00; SH Mo-Fr 09:00-12:00', MONDAY, '9-12, 12-17 unknown'],
    ['Mo-Fr 09:00-17:00; SH off', SATURDAY, ''],
    ['Mo 09:00-17:00; "in summer": Mo 09:00-19:00', MONDAY, '9-17, 17-19 unknown'],
    ['Mo-Fr 09:00-17:00 "by appointment"', MONDAY, '9-17 appointment'],
    ['Mo-Fr 09:00-17:00 || "by appointment"', MONDAY, '0-9 appointment, 9-17, 17-24 appointment'],
    ['Mo-Fr 09:00-17:00; Sa off || "by appointment"', SATURDAY, ''],
    ['"by appointment"', SATURDAY, '0-24 appointment'],
    ['Mo 09:00-17:00 "if staffed"', MONDAY, '9-17 unknown'],
    ['Mo 09:00-17:00 open "no appointment needed"', MONDAY, '9-17'],
    ['Mo 25:70', MONDAY, '0-24 unknown'],
    ['', MONDAY, '0-24 unknown'],
  ])('%s on %s is %j', (expression, date, expected) => {
    expect(show(timetable(expression).day(date))).toBe(expected);
  });

  it('keeps comments, and cannot be changed by its reader', () => {
    const hours = timetable('09:00-10:00 open "Ring; wait"');
    hours.day(MONDAY)[0].to = 0;
    expect(hours.day(MONDAY)).toStrictEqual([{ from: 540, to: 600, state: 'open', comment: 'Ring; wait' }]);
  });

  it('is closed by a closure, whatever the expression', () => {
    const closures = [{ from: MONDAY, to: MONDAY }];
    expect(timetable('nonsense', { closures }).day(MONDAY)).toEqual([]);
    expect(show(timetable('22:00-02:00', { closures }).day(TUESDAY))).toBe('22-24');
  });

  it('is unknown in a zone that does not exist', () => {
    expect(timetable('24/7', { timeZone: 'Europe/Atlantis' }).stateAt(new Date(0))).toBe('unknown');
  });
});

describe('closed days', () => {
  it.each([
    ['Dec 24-26', 'FR', '12-24 12-25 12-26'],
    ['Dec 24,31', 'FR', '12-24 12-31'],
    ['Dec 31-Jan 02', 'FR', '01-01 01-02 12-31'],
    ['2026 Dec 31-Jan 01', 'FR', '01-01'],
    ['2027 Aug 01-2027 Aug 02,2028 Aug 03', 'FR', '08-01 08-02'],
    ['2027 Dec 30+', 'FR', '12-30 12-31'],
    ['Feb 29', 'FR', ''],
    ['Feb 28-Feb 29', 'FR', '02-28'],
    ['Dec 25 -Mo', 'FR', '12-20'],
    ['Jan-Feb Sa[1]', 'FR', '01-02 02-06'],
    ['Aug Sa[-1]-Aug Su[-1]', 'FR', '08-28 08-29'],
    ['easter -2 days-easter +1 day', 'FR', '03-26 03-27 03-28 03-29'],
    ['easter-Mar 25', 'FR', ''],
    ['easter', 'GR', '05-02'],
    ['western easter', 'GR', '03-28'],
    ['orthodox easter +1 day', 'FR', '05-03'],
    ['PH Mo', 'FR', '03-29 05-17 11-01'],
    ['Dec PH -1 day', 'FR', '12-24 12-31'],
    ['Dec PH,Dec 24', 'FR', '12-24 12-25'],
    ['PH', 'AQ', ''],
    ['PH', undefined, ''],
  ])('%s off in %s closes %j in 2027', (selector, country, expected) => {
    const days = timetable(`24/7; ${selector} off`, { country }).closedDays('2027-01-01', '2027-12-31');
    expect(days.map((date) => date.slice(5)).join(' ')).toBe(expected);
  });

  it('leaves out days that would not have opened', () => {
    const hours = timetable('Sep-Jun 09:00-17:00; Sa,Su,PH off', {
      closures: [{ from: '2027-05-07', to: '2027-05-10' }],
    });
    expect(hours.closedDays('2027-05-01', '2027-05-15')).toEqual(['2027-05-06', '2027-05-07', '2027-05-10']);
  });
});

describe('the next change', () => {
  it.each([
    ['Mo-Fr 09:00-17:00', '2027-03-26T16:00Z', '2027-03-29T07:00Z', 'open', 540],
    ['Mo-Fr 09:00-17:00', '2027-03-26T15:59:59Z', '2027-03-26T16:00Z', 'closed', 1020],
    ['Fr 20:00-02:00', '2027-03-26T20:00Z', '2027-03-27T01:00Z', 'closed', 120],
    ['24/7; Dec 25 off', '2027-01-01T00:00Z', '2027-12-24T23:00Z', 'closed', 0],
    ['Su 02:30-04:00', '2027-03-27T12:00Z', '2027-03-28T01:00Z', 'open', 180],
    ['Su 02:15-02:45', '2027-03-27T12:00Z', '2027-04-04T00:15Z', 'open', 135],
    ['Su 01:00-02:30', '2027-10-31T01:10Z', '2027-11-07T00:00Z', 'open', 60],
  ])('of %s after %s is at %s', (expression, now, at, state, minutes) => {
    expect(timetable(expression).nextChange(new Date(now))).toMatchObject({
      at: new Date(at),
      state,
      minutes,
    });
  });

  it.each(['24/7', 'off', '"by appointment"', 'nonsense', '2020 Mo-Fr', '2029 Mo'])(
    'of %s never comes',
    (expression) => {
      expect(timetable(expression).nextChange(new Date('2027-01-01'))).toBeUndefined();
    },
  );

  it('agrees with the state, in whatever order it is asked', () => {
    const HOUR = 3_600_000;
    const start = Date.parse('2027-03-01');
    const expressions = [
      '24/7',
      'off',
      'Su 01:00-03:00',
      'Apr 09:00-17:00',
      '24/7; PH off',
      'Sa[1] 20:00-04:00',
    ];
    const closure = fc
      .tuple(fc.nat(90), fc.nat(30))
      .map(([from, days]) => ({ from: addDays('2027-03-01', from), to: addDays('2027-03-01', from + days) }));
    const asked = fc.array(fc.nat(2000), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(
        fc.constantFrom(...expressions),
        fc.array(closure, { maxLength: 2 }),
        asked,
        (expression, closures, hours) => {
          const subject = timetable(expression, { closures });
          for (const now of hours.map((hour) => start + hour * HOUR)) {
            const [state, limit] = [subject.stateAt(new Date(now)), now + 399 * 24 * HOUR];
            let at = now;
            while (at < limit && subject.stateAt(new Date(at)) === state) at += HOUR;
            expect(Math.min(subject.nextChange(new Date(now))?.at.getTime() ?? limit, limit)).toBe(at);
          }
        },
      ),
      { seed: 4, numRuns: 80 },
    );
  });
});
