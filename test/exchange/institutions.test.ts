import { csvText } from '@metroon/formats';
import { parse } from 'csv-parse/sync';
import { signUp } from '../support/accounts';
import { corpusPath, describeWithCorpus } from '../support/corpus';
import { useDirectory } from '../support/directory';
import { exportAll } from '../support/exchange';
import { schemaFaults } from '../support/schemas';
import { csv } from '../support/scratch';
import { testFiles } from './institutions/files';

const directory = useDirectory();
const FORMATS = ['csv', 'xlsx', 'geojson', 'eag'];
const LIST = csv([
  ['key', 'identifier', 'name', 'street', 'city', 'types', 'holderKind', 'partOf', 'openingTimes', 'phone'],
  [
    1,
    '',
    'Annexe',
    '',
    'Lyon',
    'Archives du vin',
    '',
    'Zèbre',
    'Du lundi au vendredi de 9h à 17h',
    '+33 4 1',
  ],
  [2, 'FR-1', 'Zèbre', '1 rue Haute', 'Dijon', 'municipal', '', '', '', ''],
  [3, 'FR-2', 'Famille Roux', '7 rue Secrète', 'Nantes', '', 'family', '', '', '02 1'],
  [4, '', 'Jumelles', '', 'Brest', '', '', '', '', ''],
  [5, '', 'Jumelles', '', 'Brest', '', '', '', '', ''],
]);

const published = () => directory.sql('SELECT id, record FROM published_institution ORDER BY id');
const stored = async (name) =>
  (await directory.stored()).find(({ authorisedNames }) => authorisedNames[0].name.texts.fr === name);
const changesIn = (reports) =>
  reports.reduce(
    (sum, { institutions: { created, updated, rejected } }) => sum + created + updated + rejected,
    0,
  );

async function exportedRows() {
  const { files } = await exportAll(directory, 'csv');
  const rows = parse(files['institutions.csv'], { columns: true, bom: true });
  return { rows, row: (name) => rows.find((one) => one.authorizedFormOfName === name) };
}

function importRows(rows) {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  return directory.import(csv([headers, ...rows.map((row) => headers.map((header) => row[header] ?? ''))]));
}

async function editAsPerson(name, change, fields = {}) {
  const admin = await signUp(directory, 'admin');
  const path = `/desk/records/institution/${(await directory.record(name)).id}`;
  const { record, version } = (await admin.call('GET', path)).body;
  change(record);
  expect((await admin.call('PUT', path, { version, record, ...fields })).status).toBe(200);
}

async function expectRoundTrip(format) {
  const before = await published();
  const { path } = await exportAll(directory, format);
  expect(changesIn(await directory.importPaths([path]))).toBe(0);
  await directory.empty();
  await directory.importPaths([path]);
  expect(await published()).toEqual(before);
}

describe('files', () => testFiles(directory));

describe('a directory', () => {
  beforeEach(async () => {
    await directory.empty();
    await directory.import(LIST);
  });

  it.each(FORMATS)(
    'comes back from %s with its ids, links, namesakes and what was only derived',
    async (format) => {
      expect(await stored('Annexe')).toMatchObject({
        identifierScheme: 'minted',
        inferredCountry: true,
        inferredLanguage: 'fr',
        relations: [{ institutionId: expect.any(String) }],
        sites: [{ hoursFromProse: true, position: { origin: 'gazetteer' } }],
      });
      await expectRoundTrip(format);
    },
  );

  it('reports each record whose EAG has placeholders, once', async () => {
    const { notes, files } = await exportAll(directory, 'eag');
    expect(notes.filter(({ label }) => label.includes('Zèbre'))).toMatchObject([
      {
        key: 'eag:placeholders',
        values: { elements: 'opening, access/@question, restaccess, accessibility' },
      },
    ]);
    expect(Object.values(files).join()).not.toMatch(/Secrète|latitude=/);
  });

  it('takes the edits made to its CSV, and keeps what is private', async () => {
    await editAsPerson('Roux', ({ sites }) =>
      sites[0].contacts.push({ kind: 'phone', value: '06 9', public: false }),
    );
    const { rows, row } = await exportedRows();
    Object.assign(row('Annexe'), {
      identifier: 'FR-9',
      latitude: '45,7',
      openingHours: 'Mo 10:00-12:00',
      lift: 'oui',
    });
    Object.assign(row('Famille Roux'), { telephone: '02 2', name_en: 'Roux family' });
    rows.push(
      { identifier: 'FR-1', culture: 'de', history: 'Alt' },
      { ...row('Zèbre'), identifier: 'FR-3', authorizedFormOfName: 'Copie' },
    );
    expect(await importRows(rows)).toMatchObject({ created: 1, updated: 3, unchanged: 2, rejected: 0 });

    const annexe = await stored('Annexe');
    expect(annexe).toMatchObject({
      identifier: 'FR-9',
      sites: [
        {
          openingHours: 'Mo 10:00-12:00',
          position: { latitude: 45.7, origin: 'stated' },
          facts: { lift: true },
        },
      ],
    });
    expect([annexe.identifierScheme, annexe.sites[0].hoursFromProse]).toEqual([undefined, undefined]);
    expect((await stored('Zèbre')).history.texts).toEqual({ de: 'Alt' });
    const family = await stored('Famille Roux');
    expect(family.authorisedNames[0].name.texts.en).toBe('Roux family');
    expect(family.sites).toMatchObject([{ street: { texts: { fr: '7 rue Secrète' } } }]);
    expect(family.sites[0].contacts.map(({ value, public: isShown }) => [value, isShown]).sort()).toEqual([
      ['02 2', true],
      ['06 9', false],
    ]);
  });

  it.each([
    ['in capitals', (header) => header.toUpperCase()],
    ['as words', (header) => header.replace(/[A-Z]/g, ' $&')],
  ])('knows its CSV with the headers %s', async (_, respell) => {
    const { rows } = await exportedRows();
    const report = await directory.import(
      csv([Object.keys(rows[0]).map(respell), ...rows.map(Object.values)]),
    );
    expect(report).toMatchObject({
      created: 0,
      updated: 0,
      unchanged: new Set(rows.map(({ legacyId }) => legacyId)).size,
    });
  });

  it('keeps an edit that a person made after the export', async () => {
    const { rows, row } = await exportedRows();
    await editAsPerson('Zèbre', ({ sites }) => (sites[0].street.texts.fr = '2 rue Basse'));
    row('Zèbre').streetAddress = '3 rue Neuve';
    expect((await importRows(rows)).keys).toContain('editKept');
    expect((await stored('Zèbre')).sites).toMatchObject([{ street: { texts: { fr: '2 rue Basse' } } }]);
  });

  it('moves a site whose point was moved in its GeoJSON', async () => {
    const collection = JSON.parse((await exportAll(directory, 'geojson')).files['institutions.geojson']);
    collection.features.find(({ properties }) => properties.name === 'Zèbre').geometry.coordinates = [
      5.05, 47.3,
    ];
    expect(await directory.import(JSON.stringify(collection))).toMatchObject({ updated: 1, unchanged: 4 });
    expect((await stored('Zèbre')).sites[0].position).toEqual({
      latitude: 47.3,
      longitude: 5.05,
      origin: 'stated',
    });
  });

  it('names no record that is not published', async () => {
    await directory.import(
      csvText([
        ['identifier', 'name'],
        ['FR-7', 'Brouillon'],
      ]),
      { draft: true },
    );
    await directory.import(
      csv([
        ['identifier', 'name', 'partOf'],
        ['FR-8', 'Enfant', 'FR-7'],
      ]),
    );
    const [{ id }] = await directory.sql('SELECT id FROM institution WHERE published_version IS NULL');
    expect(JSON.stringify(await published())).toContain(id);
    for (const format of ['csv', 'geojson', 'eag'])
      expect(Object.values((await exportAll(directory, format)).files).join()).not.toContain(id);
  });
});

describeWithCorpus('real institutions', () => {
  it('come back from every format, and are valid EAG', async () => {
    await directory.empty();
    const names = [
      'ape__BE-648616.xml',
      'ape__DE-1958.xml',
      'ehri__eag-2896.xml',
      'atom__example_repositories.csv',
      'francearchives__directory.csv',
    ];
    await directory.importPaths(names.map((name) => corpusPath(`institutions/${name}`)));
    const documents = Object.values((await exportAll(directory, 'eag')).files);
    expect(documents.length).toBeGreaterThan(names.length);
    expect(documents.flatMap((xml) => schemaFaults(xml, 'eag_2012.xsd'))).toEqual([]);
    for (const format of FORMATS) await expectRoundTrip(format);
  });
});
