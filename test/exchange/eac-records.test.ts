import { readFile, sourceOf, writeEac } from '@metroon/formats';
import { textIn } from '@metroon/language';
import {
  AUTHORITY_RELATION_KINDS,
  emptyAuthority,
  ENTITY_TYPES,
  ISAAR_PROSE_KEYS,
  ISAAR_TERMS_KEYS,
  LEVELS_OF_DETAIL,
  STATUSES,
} from '@metroon/model';
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { corpusFile, corpusPath, describeWithCorpus } from '../support/corpus';
import { awkwardLine, awkwardText } from '../support/exchange';
import { schemaFaults } from '../support/schemas';

const VERSIONS = [
  ['eac2010', 'cpf.xsd'],
  ['eac2', 'eac.xsd'],
];
const context = {
  id: 'abc123',
  day: '2026-01-31',
  agency: 'The Directory',
  links: [],
  translate: ({ key }) => key,
};

const read = (xml) => readFile(sourceOf(Buffer.from(xml)), {});
const stated = (record) => JSON.parse(JSON.stringify({ ...record, scopes: undefined, unmapped: undefined }));
const back = async (xml) => stated((await read(xml)).authorities[0].record);
const supplementsIn = (xml) => Array.from(xml.matchAll(/localType="metroon:([^@]+)/g), ([, field]) => field);

const maybe = (value) => fc.option(value, { nil: undefined });
const few = (value, minLength = 0) => fc.array(value, { minLength, maxLength: 2 });
const tag = fc.constantFrom('en', 'el', 'ar', 'pt-BR', 'und');
const textOf = (words) =>
  few(fc.tuple(tag, words), 1).map((pairs) => ({ original: pairs[0][0], texts: Object.fromEntries(pairs) }));
const line = textOf(awkwardLine);
const markdown = fc.constantFrom(
  '## Head\n\n3. one\n   - *two*\n4. [**three**](https://example.org/a?b[]=1%#x#y)',
  '- a\n- b',
  '#',
  'a\u0007b',
);
const prose = textOf(fc.oneof(awkwardText, markdown));
const day = maybe(fc.constantFrom('1900', '1914-07', '1918-11-11', '-0044', '0000', '1900-02-30'));
const dates = maybe(fc.record({ text: fc.oneof(awkwardLine, fc.constant('1900-1918')), from: day, to: day }));
const number = fc.record({ value: awkwardLine, scheme: maybe(awkwardLine) });
const name = fc.record({ name: line, dates, rules: maybe(awkwardLine) });
const related = { name: line, role: maybe(awkwardLine), note: maybe(prose), dates };
const authority = fc.record({
  identifier: awkwardLine,
  identifierScheme: maybe(fc.constant('minted')),
  aliases: few(number),
  entityType: maybe(fc.constantFrom(...ENTITY_TYPES)),
  authorisedNames: few(name, 1),
  parallelNames: few(line),
  standardisedNames: few(name),
  otherNames: few(name),
  entityIdentifiers: few(number),
  datesOfExistence: dates,
  ...Object.fromEntries(ISAAR_PROSE_KEYS.map((key) => [key, maybe(prose)])),
  ...Object.fromEntries(
    ISAAR_TERMS_KEYS.map((key) => [
      key,
      few(fc.record({ name: maybe(line), role: maybe(line), note: maybe(prose), dates })),
    ]),
  ),
  relations: few(
    fc.record({ ...related, kind: fc.constantFrom(...AUTHORITY_RELATION_KINDS), target: maybe(awkwardLine) }),
  ),
  resources: few(
    fc.record({
      ...related,
      identifier: maybe(awkwardLine),
      url: maybe(fc.constant('https://example.org/é?a[0]=%')),
      type: maybe(fc.oneof(awkwardLine, fc.constant('function'))),
    }),
  ),
  status: maybe(fc.constantFrom(...STATUSES)),
  levelOfDetail: maybe(fc.constantFrom(...LEVELS_OF_DETAIL)),
  languages: few(tag),
  scripts: few(fc.constantFrom('Latn', 'Grek')),
  toComplete: maybe(fc.constant(true)),
});
const awkward = fc.sample(authority, { seed: 7, numRuns: 60 });

const both = (en, el) => ({ original: 'en', texts: { en, el } });
const minimal = { ...emptyAuthority(textIn('en', 'Quay, Ann')), identifier: 'GB 1/17' };
const ordinary = {
  ...minimal,
  identifier: 'GB-1-17',
  entityType: 'person',
  authorisedNames: [{ name: both('Quay, Ann', 'Κη, Άννα') }],
  otherNames: [{ name: both('Nancy', 'Νάνσυ'), dates: { text: '1820', from: '1820', to: '1820' } }],
  datesOfExistence: { text: '1800 – 1870', from: '1800', to: '1870' },
  history: both(
    '### Youth\n\nA *pilot*.\nSee [more](https://example.org/q).\n\n1. Hull\n1. York',
    'Πλοηγός.',
  ),
  functions: [{ name: both('Pilot', 'Πλοηγός'), note: both('At **sea**.', 'Στη θάλασσα.') }],
  places: [{ name: both('Hull', 'Χαλ'), role: both('Birth', 'Γέννηση') }],
  relations: [{ kind: 'succeeds', name: both('Wharf', 'Ουόρφ'), target: 'GB-1-16' }],
  resources: [{ name: textIn('en', 'Papers'), identifier: 'Q/1', role: 'creatorOf', type: 'fonds' }],
  maintainedBy: textIn('en', 'Port Archives'),
  rules: both('ISAAR(CPF)', 'ΔΙΠΚΑΕ'),
  revisionHistory: textIn('und', '2001-02-03; spring 2004'),
  sources: both('[Register](https://example.org/r)', 'Μητρώο'),
  status: 'revised',
  levelOfDetail: 'partial',
  languages: ['en', 'el'],
  scripts: ['Latn', 'Grek'],
};

describe.each(VERSIONS)('%s', (version) => {
  const write = (record) => writeEac(version, record, context);

  it('gives awkward records back exactly, and published', async () => {
    for (const record of awkward) {
      const { format, authorities } = await read(write(record).xml);
      expect([format, stated(authorities[0].record), Boolean(authorities[0].internal)]).toEqual([
        version,
        stated(record),
        false,
      ]);
    }
  });

  it('needs only the standard’s elements for an ordinary record', async () => {
    const { xml, notes } = write(ordinary);
    expect([supplementsIn(xml), notes, await back(xml)]).toEqual([[], [], stated(ordinary)]);
  });

  it('reports what the schema forced, and does not take it for fact', async () => {
    const { xml, notes } = write(minimal);
    expect(notes.map(({ key }) => key)).toEqual([
      'eac:assumedType',
      ...(version === 'eac2' ? [] : ['eac:respeltIdentifier']),
    ]);
    expect(await back(xml)).toEqual(stated(minimal));
    expect((await read(xml)).authorities[0].record.scopes).toEqual([]);
  });

  it('lets an edit of the document win over a supplement', async () => {
    const { xml } = write({ ...minimal, history: textIn('en', 'A _pilot_.') });
    expect(await back(xml.replace(/(["> ])person\b/, '$1family').replace('>pilot<', '>cook<'))).toMatchObject(
      {
        entityType: 'family',
        history: textIn('en', 'A *cook*.'),
      },
    );
  });

  it('warns of a supplement that would spoil the record', async () => {
    const { xml } = write({ ...minimal, toComplete: true });
    const { authorities, problems } = await read(xml.replace('<term>true<', '<term>{<'));
    expect([authorities[0].record.toComplete, problems.map(({ key }) => key)]).toEqual([
      undefined,
      ['import.schemaFault'],
    ]);
  });
});

describeWithCorpus('by the schemas', () => {
  it.each(VERSIONS)('%s is valid for awkward and minimal records', (version, schema) => {
    for (const record of [minimal, ordinary, ...awkward])
      expect(schemaFaults(writeEac(version, record, context).xml, schema)).toEqual([]);
  });

  it('writes each real record validly, and reads it back', async () => {
    const files = readdirSync(corpusPath('authorities')).filter((file) => file.endsWith('.xml'));
    for (const file of files) {
      const [{ record }] = (await readFile(sourceOf(corpusFile(`authorities/${file}`)), { lang: 'en' }))
        .authorities;
      record.identifier ??= 'MTR-A-1';
      for (const [version, schema] of VERSIONS) {
        const { xml } = writeEac(version, record, context);
        expect([file, schemaFaults(xml, schema), await back(xml)]).toEqual([file, [], stated(record)]);
      }
    }
    expect(files.length).toBeGreaterThan(40);
  });
});
