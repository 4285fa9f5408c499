import fc from 'fast-check';
import { addDays, instantOf, localTime } from '.';

it.each([
  ['2027-03-27', 1440, 'Europe/Paris', '2027-03-27T23:00Z'],
  ['2027-03-28', 1440, 'Europe/Paris', '2027-03-28T22:00Z'],
  ['2027-03-28', 150, 'Europe/Paris', '2027-03-28T01:00Z'],
  ['2027-10-31', 150, 'Europe/Paris', '2027-10-31T00:30Z'],
  ['2027-10-31', 180, 'Europe/Paris', '2027-10-31T02:00Z'],
  ['2027-03-28', 0, 'Asia/Beirut', '2027-03-27T22:00Z'],
  ['2027-01-01', 0, 'Asia/Kathmandu', '2026-12-31T18:15Z'],
])('%s at minute %i in %s is %s', (date, minutes, zone, instant) => {
  expect(instantOf(date, minutes, zone)).toEqual(new Date(instant));
});

it('reads the clock as Intl does, and finds the instant again', () => {
  const zones = [
    'Europe/London',
    'America/St_Johns',
    'America/Santiago',
    'Australia/Lord_Howe',
    'Pacific/Auckland',
  ];
  for (const timeZone of zones) {
    const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    fc.assert(
      fc.property(fc.nat(365 * 48), (halfHours) => {
        const instant = new Date(Date.parse('2027-01-01') + halfHours * 1_800_000);
        const [date, hours, minutes] = format.format(instant).split(/[ :]/);
        const local = localTime(instant, timeZone);
        expect(local).toEqual({ date, minutes: hours * 60 + Number(minutes) });
        expect(localTime(instantOf(date, local.minutes, timeZone), timeZone)).toEqual(local);
      }),
      { seed: 4, numRuns: 400 },
    );
  }
});

it('adds days across months and years', () => {
  expect([addDays('2028-02-28', 1), addDays('2027-01-01', -1)]).toEqual(['2028-02-29', '2026-12-31']);
});
