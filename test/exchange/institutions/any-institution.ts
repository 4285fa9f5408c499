import {
  CONTACT_KINDS,
  FACTS,
  PROSE_KEYS,
  RELATION_KINDS,
  SITE_KINDS,
  SITE_PROSE_KEYS,
} from '@metroon/model';
import fc from 'fast-check';
import { awkwardLine, awkwardText } from '../../support/exchange';

const some = (shape, requiredKeys = []) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const one = fc.constantFrom;
const each = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

const ODD = [
  "'=1+1",
  "'tis",
  '="007"',
  'None',
  '-',
  'a\\|b\\',
  'two  spaces\u00a0!',
  '_x0041_',
  '+33 1',
  '-3.5',
];
const line = fc.oneof(awkwardLine, one(...ODD));
const language = one('en', 'fr', 'el', 'ar', 'und', 'sr-Latn', 'pt-BR', 'no', 'fil');
const textOf = (words) =>
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(language, words), { minLength: 1, maxLength: 3, selector: ([tag]) => tag }),
      fc.boolean(),
    )
    .map(([versions, isOutdated]) => ({
      original: versions[0][0],
      texts: Object.fromEntries(versions),
      ...(isOutdated && versions[1] && { outdated: [versions[1][0]] }),
    }));
const [short, prose] = [textOf(line), textOf(fc.oneof(awkwardText, one('same\n\nsame', 'a\n  b\n\n\nc')))];
const dates = one(
  { text: '1838-2003', from: '1838', to: '2003' },
  { text: '1950-', from: '1950' },
  { text: 'c. 1900', from: '1895', to: '1905-02-30' },
  { text: '1900' },
  { text: '44 BC', from: '-0043', to: '-0043' },
);
const address = one('https://example.org/a?b=1&c=%7C', 'http://παράδειγμα.ελ/[1]|100%#a#b');
const contact = one(...CONTACT_KINDS).chain((kind) => {
  const value = { website: address, email: one('a@example.org', 'ж+|@example.org') }[kind] ?? line;
  return some({ kind: one(kind), value, label: short, public: one(true) }, ['kind', 'value', 'public']);
});
const degrees = (limit) => fc.double({ min: 1, max: limit, noNaN: true }).chain((size) => one(size, -size));
const schedule = one(
  'Mo-Fr 09:00-17:00; PH off',
  'Tu 09:00-12:00 || "by appointment"',
  'Sa[1] 10:00-13:00; easter -2 days off',
  'week 01-10 Mo 10:00-11:00',
);
const notice = some(
  { closed: fc.boolean(), from: one('2030-01-02'), to: one('2030-01-02', '2030-03-04'), text: short },
  ['closed', 'to'],
);

const site = some(
  {
    kind: one(...SITE_KINDS),
    contacts: few(contact),
    ...each(['name', 'street', 'city', 'district', 'region'], short),
    ...each(['directions', 'publicTransport', ...SITE_PROSE_KEYS], prose),
    ...each(['openingHours', 'copyingHours', 'exhibitionHours', 'closuresFromProse'], schedule),
    ...each(['bookingNoticeDays', 'minimumAge', 'seats'], fc.nat(500)),
    ...each(['lastEntry', 'lastOrder'], one('16:30', '45')),
    ...each(['hoursFromProse', 'closuresUnread'], one(true)),
    postalCode: line,
    country: one('GR', 'XK', 'NA'),
    position: fc
      .record({
        latitude: degrees(90),
        longitude: degrees(180),
        origin: one('stated', 'swapped', 'gazetteer'),
      })
      .map((point) => ({ ...point, ...(point.origin === 'gazetteer' && { town: 'Lyon' }) })),
    timeZone: one('Europe/Athens'),
    notices: few(notice, 1),
    facts: some(each(FACTS, fc.boolean()), ['fees']),
    bookingUrl: address,
    staffLanguages: few(language, 1),
  },
  ['kind', 'contacts'],
).map(({ hoursFromProse, ...rest }) => ({
  ...rest,
  ...(hoursFromProse && rest.openingHours && { hoursFromProse }),
}));

const required = {
  identifier: fc.oneof(line, one('FR-751031001', 'XK-1')),
  aliases: few(some({ value: line, scheme: line }, ['value'])),
  holderKind: one('corporate', 'family'),
  authorisedNames: few(some({ name: short, rules: line }, ['name']), 1),
  parallelNames: few(short),
  otherNames: few(some({ name: short, dates }, ['name'])),
  types: one([]),
  sites: few(site),
  contactPersons: few(
    some({ name: short, role: short, contacts: few(contact), public: one(true) }, [
      'name',
      'contacts',
      'public',
    ]),
  ),
  relations: few(
    some(
      { kind: one(...RELATION_KINDS), name: short, institutionId: one('0123456789ab'), dates, note: prose },
      ['kind', 'name'],
    ),
  ),
  languages: few(language),
  scripts: few(one('Latn', 'Grek')),
};

/** A published institution with any of its fields. */
export const anyInstitution = some(
  {
    ...required,
    ...each(PROSE_KEYS, prose),
    ...each(['authority', 'descriptionIdentifier'], line),
    ...each(['inferredCountry', 'toComplete'], one(true)),
    identifierScheme: one('isil', 'minted', 'archon'),
    country: one('FR', 'US', 'SS'),
    confirmedOn: one('2026-02-03'),
    status: one('draft', 'revised'),
    levelOfDetail: one('minimal', 'full'),
    inferredLanguage: language,
  },
  Object.keys(required),
).map(({ inferredCountry, ...rest }) => ({
  ...rest,
  ...(inferredCountry && rest.country && { inferredCountry }),
}));
