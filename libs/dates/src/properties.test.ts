import fc from 'fast-check';
import { readDates, readNormalDates, yearOf } from './index';
import { VOCABULARY } from './words/vocabulary';

const RUNS = { seed: 1938, numRuns: 3000 };
const ISO = /^-?\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?$/;

const piece = fc.oneof(
  fc.constantFrom(...VOCABULARY.keys()),
  fc.constantFrom(
    'May',
    'BC',
    'هـ',
    'an',
    'XIX',
    'II',
    'century',
    'late',
    'bulk',
    'before',
    'années',
    'nivôse',
  ),
  fc.constantFrom(...'-/.,;?()[]'),
  fc.nat(40).map(String),
  fc.nat(2200).map(String),
);
const soup = fc
  .array(fc.tuple(piece, fc.constantFrom('', ' ', ' ', '-')))
  .map((pieces) => pieces.flat().join(''));
const day = fc.date({ min: new Date('1000-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });

test.each([readDates, readNormalDates])('%p gives valid bounds in order for any text', (read) => {
  fc.assert(
    fc.property(fc.oneof(soup, soup, fc.string({ unit: 'binary' })), (text) => {
      const { from, to, undated, fault } = read(text);
      for (const bound of [from, to]) if (bound !== undefined) expect(bound).toMatch(ISO);
      if (from && to) expect(yearOf(from)).toBeLessThanOrEqual(yearOf(to));
      if (undated || fault === 'unreadable') expect(from ?? to).toBeUndefined();
    }),
    RUNS,
  );
});

test.each([
  'en-GB',
  'en-US',
  'fr',
  'el',
  'mk',
  'es',
  'it',
  'de',
  'pt',
  'nl',
  'ar-EG',
  'ar-SY',
  'ar-DZ',
  'ar-MA',
])('reads any day as Intl writes it in %s', (lang) => {
  const format = new Intl.DateTimeFormat(lang, { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory' });
  fc.assert(
    fc.property(day, (date) => {
      const iso = date.toISOString().slice(0, 10);
      expect(readDates(format.format(date))).toEqual({ from: iso, to: iso });
    }),
    { ...RUNS, numRuns: 150 },
  );
});

test('converts any Hijri day as Intl does', () => {
  const format = new Intl.DateTimeFormat('ar-EG', {
    dateStyle: 'long',
    timeZone: 'UTC',
    calendar: 'islamic-civil',
  });
  fc.assert(
    fc.property(
      day.filter((date) => date.getUTCFullYear() < 2070),
      (date) => {
        expect(readDates(format.format(date)).from).toBe(date.toISOString().slice(0, 10));
      },
    ),
    { ...RUNS, numRuns: 300 },
  );
});

test('the fast path agrees with the full reading', () => {
  const year = fc.integer({ min: 1000, max: 2089 });
  fc.assert(
    fc.property(year, year, (first, last) => {
      expect(readDates(`[${first}-${last}]`)).toStrictEqual(readDates(`${first}-${last}`));
    }),
    { ...RUNS, numRuns: 500 },
  );
});
