import {
  readFile,
  RICO_CONTEXT,
  ricoNode,
  SCHEMA_ORG_CONTEXT,
  schemaOrgNode,
  sourceOf,
  writeJsonLd,
  writeTurtle,
} from '@metroon/formats';
import { textIn } from '@metroon/language';
import { Lexicon, Locales } from '@metroon/locales';
import { emptyAuthority, emptyDescription, emptyInstitution } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import fc from 'fast-check';
import { awkwardLine, awkwardText } from '../support/exchange';
import { graphOfJsonLd, graphOfTurtle, textOf, turtleQuads } from './linked-graphs';

const options = { lexicon: new Lexicon(new Locales('locales')), gazetteer: new Gazetteer('dist/places') };
const read = (given) =>
  readFile(sourceOf(Buffer.from(typeof given === 'string' ? given : JSON.stringify(given))), options);

const few = (item) => fc.array(item, { maxLength: 2 });
const maybe = (item) => fc.option(item, { nil: undefined });
const record = (shape) => fc.record(shape, { noNullPrototype: true });
const parallel = (words) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom('en', 'ar', 'pt-BR', 'und'), words), {
      minLength: 1,
      maxLength: 3,
      selector: ([lang]) => lang,
    })
    .map((versions) => ({ original: versions[0][0], texts: Object.fromEntries(versions) }));
const [line, prose] = [parallel(awkwardLine), parallel(awkwardText)];
const url = awkwardLine.map((path) => `https://example.org/${path.replace(/\s/g, '%')}{^}`);
const dates = record({
  text: awkwardLine,
  from: fc.constantFrom('-0044', '1830-07', '1901-02-03'),
  to: maybe(fc.constant('1945')),
});
const tie = record({
  kind: fc.constantFrom('partOf', 'succeeds', 'associatedWith'),
  name: line,
  dates: maybe(dates),
  note: maybe(prose),
});
const site = record({
  kind: fc.constantFrom('visiting', 'postal', 'branch'),
  name: maybe(line),
  street: maybe(line),
  city: maybe(fc.constant(textIn('fr', 'Brest'))),
  position: maybe(fc.constant({ latitude: 48.39, longitude: -4.48, origin: 'stated' })),
  contacts: few(
    record({ kind: fc.constant('website'), value: url, label: maybe(line), public: fc.constant(true) }),
  ),
  openingHours: maybe(fc.constantFrom('Mo-Fr 09:00-17:00', 'Jul-Aug off')),
  facts: maybe(record({ fees: fc.boolean(), lift: fc.boolean() })),
  directions: maybe(prose),
});

const institution = record({
  authorisedNames: fc.tuple(record({ name: line, rules: maybe(awkwardLine) })),
  identifier: awkwardLine,
  aliases: few(record({ value: awkwardLine, scheme: maybe(fc.constant('gnd')) })),
  parallelNames: few(line),
  otherNames: few(record({ name: line, dates: maybe(dates) })),
  history: maybe(prose),
  holdings: maybe(prose),
  sites: few(site),
  relations: few(tie),
}).map((fields) => ({
  kind: 'institution',
  id: 'aaaaaaaaaaaa',
  record: {
    ...emptyInstitution(fields.authorisedNames[0].name),
    unmapped: undefined,
    country: 'FR',
    ...fields,
  },
  types: [],
  related: fields.relations,
  fonds: [{ id: 'bbbbbbbbbbbb' }],
  hours: [],
}));
const unit = record({
  title: line,
  level: fc.constantFrom('fonds', 'item', undefined),
  creators: few(record({ name: line, id: maybe(fc.constant('cccccccccccc')) })),
  fields: record({
    dates: few(dates),
    scopeAndContent: prose,
    appraisal: prose,
    onlineCopies: few(record({ url, title: maybe(awkwardLine) })),
  }),
}).map(({ fields, ...rest }) => ({
  kind: 'description',
  id: 'bbbbbbbbbbbb',
  record: { ...emptyDescription('en'), ...fields },
  holder: { id: 'aaaaaaaaaaaa' },
  position: 1,
  childIds: [],
  ...rest,
}));
const authority = record({
  name: line,
  history: prose,
  datesOfExistence: dates,
  related: few(tie),
  sameAs: few(url),
}).map(({ name, related, sameAs, ...fields }) => ({
  kind: 'authority',
  id: 'cccccccccccc',
  record: { ...emptyAuthority(name), identifier: 'A', entityType: 'person', ...fields },
  materialIds: ['bbbbbbbbbbbb'],
  related,
  sameAs,
}));
const origin = fc.constantFrom('https://archives.example', undefined);
const check = (property) => fc.assert(property, { seed: 7, numRuns: 30 });

it('writes RiC-O as the same graph in Turtle and in JSON-LD', () =>
  check(
    fc.asyncProperty(fc.tuple(institution, unit, authority), origin, async (records, origin) => {
      const batches = [[], ...records.map((linked) => [ricoNode(linked, { origin, label: String })])];
      const turtle = await textOf(writeTurtle(batches));
      expect(await graphOfTurtle(turtle)).toBe(
        await graphOfJsonLd(await textOf(writeJsonLd(RICO_CONTEXT, batches))),
      );
      const values = turtleQuads(turtle).map(({ object }) => object.value);
      expect(values).toEqual(expect.arrayContaining(Object.values(records[1].title.texts)));
    }),
  ));

it('writes schema.org of which a processor drops nothing', () =>
  check(
    fc.asyncProperty(fc.tuple(institution, unit, authority), origin, async (records, origin) => {
      const text = await textOf(
        writeJsonLd(SCHEMA_ORG_CONTEXT, [records.map((one) => schemaOrgNode(one, origin))]),
      );
      expect(await graphOfJsonLd(text)).toMatch(
        /bbbbbbbbbbbb> <http:\/\/schema.org\/creator> <\S+cccccccccccc>/,
      );
    }),
  ));

it('reads back the institution that it wrote', () =>
  fc.assert(
    fc.asyncProperty(institution, origin, async (linked, origin) => {
      const { entries } = await read(
        await textOf(writeJsonLd(SCHEMA_ORG_CONTEXT, [[schemaOrgNode(linked, origin)]])),
      );
      expect(entries.map((entry) => entry.record)).toEqual([{ ...linked.record, unmapped: [] }]);
    }),
    { seed: 7, numRuns: 60 },
  ));

it('reads an archive from the flattened graph of a web page, and says what it leaves', async () => {
  const { entries, problems } = await read({
    '@context': ['https://schema.org', { '@language': 'fr' }],
    '@graph': [
      { '@type': 'Organization', name: 'Agence web' },
      {
        '@id': '#a',
        '@type': 'PostalAddress',
        streetAddress: '1 quai Neuf',
        addressLocality: 'Brest',
        addressCountry: { name: 'France' },
      },
      {
        '@type': ['schema:ArchiveOrganization'],
        'schema:name': 'Archives du port',
        address: { '@id': '#a' },
        url: 'https://port.example/',
        email: 'none',
        logo: 'a.png',
        contactPoint: { telephone: '02 98 00 00 00' },
        openingHours: ['Mo-Fr 09:00-12:00', 'Mo 14:00-17:00'],
      },
      { '@type': 'ArchiveOrganization' },
    ],
  });
  expect(entries).toMatchObject([
    {
      lang: 'fr',
      record: {
        country: 'FR',
        sites: [
          {
            street: textIn('fr', '1 quai Neuf'),
            contacts: [{ value: 'https://port.example/' }, { value: '02 98 00 00 00' }],
            openingHours: 'Mo-Fr 09:00-12:00, Mo 14:00-17:00',
          },
        ],
        unmapped: [{ column: 'email', value: 'none' }],
      },
    },
  ]);
  expect(problems.map(({ key, line }) => [key.split('.')[1], line])).toEqual([
    ['unreadValue', 1],
    ['noName', 1],
    ['unreadProperties', undefined],
    ['othersSkipped', undefined],
  ]);
});

it('takes no field of its own that a record could not hold', async () => {
  const additionalProperty = [
    { propertyID: 'metroon:holderKind', value: 'robot' },
    { propertyID: 'metroon:mergedInto', value: 'aaaaaaaaaaaa' },
    { propertyID: 'metroon:authority', value: 'a\0b' },
  ];
  const { entries } = await read({ '@type': 'Library', name: 'Old Library', additionalProperty });
  expect(entries[0].record.unmapped.map(({ column }) => column)).toEqual(
    additionalProperty.map((one) => one.propertyID),
  );
});

it.each([
  ['Turtle', '@prefix rico: <https://www.ica.org/standards/RiC/ontology#>.\n'],
  ['RiC-O', { '@context': RICO_CONTEXT, '@type': 'rico:CorporateBody' }],
  [
    'creators',
    {
      '@graph': [{ '@type': 'Organization', '@id': 'urn:metroon:authorities:cccccccccccc', name: 'Pilots' }],
    },
  ],
])('refuses %s and says what it reads', (_name, given) =>
  expect(read(given)).rejects.toMatchObject({ key: 'linkedData:import.noInstitutions' }),
);
