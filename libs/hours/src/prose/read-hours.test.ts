import fc from 'fast-check';
import { checkSchedule, Timetable } from '../schedule/index';
import { readHours } from './read-hours';
import { VOCABULARIES } from './vocabulary/index';

function stateAt(text: string, lang: string, timeZone: string, at: string) {
  const reading = readHours(text, lang);
  if (reading.outcome !== 'read') return 'unknown';
  return new Timetable({ expression: reading.expression, timeZone }).stateAt(new Date(at));
}

test.each([
  ['Lu.-Je. 8h30 à 12h et 13h30 à 17h', 'fr', 'Europe/Paris', '2027-02-02T11:30:00Z', 'closed'],
  ['Lu.-Ve. 9h à 17h / fermé le mardi', 'fr', 'Europe/Paris', '2027-02-02T09:00:00Z', 'closed'],
  ['Sur rendez-vous', 'fr', 'Europe/Paris', '2027-02-02T09:00:00Z', 'appointment'],
  ['Mon-Fri 9.15-4.45; Sat 9.15-12.30', 'en', 'Europe/London', '2027-02-02T16:00:00Z', 'open'],
  [
    'Open Tues and Thurs 10am-3pm; closed public holidays. Copying is available.',
    'en',
    'America/New_York',
    '2027-02-04T16:00:00Z',
    'open',
  ],
  [
    'Mo, Do und Fr 8.30-16.00 Uhr, Di und Mi 8.30-18.00 Uhr',
    'de',
    'Europe/Berlin',
    '2027-02-03T16:00:00Z',
    'open',
  ],
  ['De lunes a viernes, de 9:00 a 14:00 h', 'es', 'Europe/Madrid', '2027-02-06T10:00:00Z', 'closed'],
  ['Δευτέρα έως Παρασκευή 9:00-14:00', 'el', 'Europe/Athens', '2027-02-02T08:00:00Z', 'open'],
  ['понеделник - петок од 8 до 16 часот', 'mk', 'Europe/Skopje', '2027-02-02T08:00:00Z', 'open'],
  ['Usually mornings, when a volunteer is in', 'en', 'Europe/London', '2027-02-02T10:00:00Z', 'unknown'],
])('%s', (text, lang, timeZone, at, state) => {
  expect(stateAt(text, lang, timeZone, at)).toBe(state);
});

test.each([
  ['2027-02-01T10:00Z', 'open'],
  ['2027-02-01T18:00Z', 'appointment'],
  ['2027-02-07T10:00Z', 'closed'],
  ['2027-08-02T10:00Z', 'closed'],
])('a closure also rules out appointments: %s is %s', (at, state) => {
  const text = 'Mon-Fri 9-5, or by appointment. Closed on Sundays and in August.';
  expect(stateAt(text, 'en', 'UTC', at)).toBe(state);
});

test.each([
  ['Mon-Fri 10-5; last entry at 4pm and last request at 16:45', { lastEntry: '16:00', lastOrder: '16:45' }],
  ['Mon-Fri 10-5. Last orders half an hour before closing.', { lastOrder: '30' }],
  ['Mon 9-5 (last admission 4:30pm), Fri 9-2 (last admission 1:30pm)', { lastEntry: '30' }],
  ['Mon-Fri 10-5, Sat 10-1. Last entry 4pm (Sat 12:00)', { outcome: 'unread' }],
])('last entry and last order: %s', (text, expected) => {
  expect(readHours(text, 'en')).toMatchObject(expected);
});

test.each(['', ' \n', 'Please see website', 'Copies may be ordered.', 'Tel. 01 23 45 67 89'])(
  '%j says nothing about time',
  (text) => {
    expect(readHours(text, 'en')).toEqual({ outcome: 'silent' });
  },
);

test('names the words that were not understood', () => {
  expect(readHours('Lu.-Ve. 9h à 17h. Fermé pendant les vacances scolaires.', 'fr')).toEqual({
    outcome: 'unread',
    part: 'Fermé pendant les vacances scolaires',
  });
});

test('does not guess between languages that disagree', () => {
  expect(readHours('Ma 9-12', 'und').outcome).toBe('unread');
  expect(readHours('Ma 9-12', 'nl')).toMatchObject({ expression: 'Mo 09:00-12:00' });
  expect(readHours('Ma 9-12', 'fr-BE')).toMatchObject({ expression: 'Tu 09:00-12:00' });
});

describe('any text', () => {
  const options = { seed: 4, numRuns: 300 };

  test('never throws', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.string(), (text, lang) => {
        readHours(text, lang);
      }),
      options,
    );
  });

  test.each(['(', '1,', 'Mon ', 'Mon 9-5, ', 'except ', 'a.', 'May, ', '- '])(
    'copes with a long run of %j',
    (run) => {
      const text = run.repeat(3990 / run.length);
      expect(() => readHours(text, 'und')).not.toThrow();
    },
  );

  test.each(Object.entries(VOCABULARIES))('gives only valid schedules in %s', (lang, words) => {
    const word = (...lists: (string | undefined)[]) =>
      fc.constantFrom(...lists.flatMap((list) => list?.split('|') ?? []));
    const join = (...parts: fc.Arbitrary<string | number>[]) =>
      fc.tuple(...parts).map((values) => values.join(' '));
    const dash = fc.constant('-');
    const { closed, except, appointment, holiday, or, afternoon, ofMonth } = words.roles;
    const day = word(...words.days);
    const days = fc.oneof(
      day,
      join(day, dash, day),
      join(word(...words.ordinals), day, word(ofMonth)),
      word(holiday),
    );
    const span = join(fc.integer({ min: 7, max: 12 }), dash, fc.integer({ min: 1, max: 25 }));
    const month = word(...words.months);
    const date = fc.oneof(
      month,
      join(fc.integer({ min: 0, max: 32 }), month, word('||2027')),
      word(...Object.values(words.easter), ...Object.values(words.feasts)),
    );
    const dates = fc.oneof(date, join(date, dash, date));
    const statement = fc.oneof(
      join(days, span),
      join(dates, days, span),
      join(word(closed, except), fc.oneof(days, dates, span)),
      join(fc.oneof(days, word(or, afternoon)), word(appointment)),
    );
    const more = fc.array(join(word(',|;|.|\n|('), statement), { maxLength: 3 });
    let read = 0;
    fc.assert(
      fc.property(join(days, span), more, (first, rest) => {
        const reading = readHours([first, ...rest].join(' '), lang);
        if (reading.outcome !== 'read') return;
        read++;
        expect([reading.expression, checkSchedule(reading.expression)]).toEqual([
          reading.expression,
          undefined,
        ]);
      }),
      options,
    );
    expect(read).toBeGreaterThan(30);
  });
});
