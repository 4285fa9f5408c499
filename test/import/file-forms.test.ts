import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import writeXlsx from 'write-excel-file/node';
import { useDirectory } from '../support/directory';
import { EAG_02, EAG_2012 } from '../support/eag';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

const ROWS = [
  ['Nom', 'Ville', 'Pays', 'Latitude', 'Longitude', 'Horaires', 'Courriel'],
  [
    'Archives de l’Œuvre Notre-Dame',
    'Strasbourg',
    'France',
    '48.58',
    '7.75',
    'Lundi 9h–12h\nMardi, "sur demande"',
    'a@example.org',
  ],
  ['Mémoire ouvrière', 'Saint-Étienne', 'France', '45.43', '4.39', '', ''],
];
const changed = (change) => ROWS.map((row, index) => (index === 0 ? row : row.map(change)));
const sheet = (name, rows) => ({ sheet: name, data: rows.map((row) => row.map((value) => ({ value }))) });

describe('a list as people save it gives the same records as a clean one', () => {
  const forms = {
    'byte-order mark': () => `\ufeff${csv(ROWS)}`,
    'UTF-16 with tabs': () => iconv.encode(csv(ROWS, '\t'), 'utf-16le', { addBOM: true }),
    'UTF-16 without a mark': () => iconv.encode(csv(ROWS), 'utf-16be'),
    'Windows-1252 and CRLF': () => iconv.encode(csv(ROWS).replaceAll('\n', '\r\n'), 'windows-1252'),
    'decomposed accents': () => csv(ROWS).normalize('NFD'),
    'semicolons and decimal commas': () =>
      csv(
        changed((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2')),
        ';',
      ),
    'a title and blank rows': () =>
      `Annuaire 2026,,,\n\n${csv(ROWS.slice(0, 2))},,,,,,\n${csv(ROWS.slice(2))}\n`,
    placeholders: () => csv(changed((cell) => cell || 'Non communiqué')),
    'country by another code or name': () =>
      csv(changed((cell, at) => (at === 2 ? 'Frankreich' : cell))).replace('Frankreich', 'FRA'),
    'Greek headers': () =>
      csv([
        ['Όνομα', 'Πόλη', 'Χώρα', 'Γεωγραφικό πλάτος', 'Γεωγραφικό μήκος', 'Ώρες λειτουργίας', 'Email'],
        ...ROWS.slice(1),
      ]),
    'a workbook with a sheet of notes': () =>
      writeXlsx([sheet('Notes', [['Lisez-moi']]), sheet('Liste', ROWS)]).toBuffer(),
    'a ZIP': () => zipSync({ 'liste/a.csv': Buffer.from(csv(ROWS)), '__MACOSX/._a.csv': Buffer.from('x') }),
    GeoJSON: () =>
      JSON.stringify({
        type: 'FeatureCollection',
        features: ROWS.slice(1).map(([Nom, Ville, Pays, latitude, longitude, Horaires, Courriel]) => ({
          type: 'Feature',
          geometry: { type: 'Point', coordinates: [Number(longitude), Number(latitude)] },
          properties: { Nom, Ville, Pays, Horaires, Courriel },
        })),
      }),
  };
  it.each(Object.keys(forms))('%s', async (form) => {
    await directory.import(csv(ROWS), { lang: 'fr' });
    const clean = await directory.stored();
    await directory.empty();
    expect(await directory.import(await forms[form](), { lang: 'fr' })).toMatchObject({
      created: 2,
      rejected: 0,
    });
    expect(await directory.stored()).toEqual(clean);
  });
});

it.each([
  ['windows-1253', 'el', 'Ιστορικό Αρχείο Κρήτης', 'Χανιά'],
  ['windows-1251', 'mk', 'Државен архив, одделение Битола', 'Битола'],
  ['windows-1252', 'de', 'Universitätsarchiv München', 'München'],
])('tells %s and the language from the text', async (encoding, lang, name, city) => {
  const report = await directory.import(
    iconv.encode(
      csv([
        ['name', 'city'],
        [name, city],
      ]),
      encoding,
    ),
  );
  expect(report.keys).toEqual(expect.arrayContaining(['codePage', 'languageInferred']));
  expect((await directory.list()).items).toMatchObject([{ name: { text: name, lang }, approximate: true }]);
});

it('reads a double-byte code page when the language is given', async () => {
  await directory.import(iconv.encode('name\n国立公文書館\n', 'shift_jis'), { lang: 'ja' });
  expect(await directory.names()).toEqual(['国立公文書館']);
});

it('reads UTF-8 into which a word in a code page was pasted, and names the line', async () => {
  const content = Buffer.concat([
    Buffer.from('name\nMémoire\nÉcole '),
    Buffer.from('supérieure\n', 'latin1'),
  ]);
  expect((await directory.import(content, { lang: 'fr' })).problems).toMatchObject([
    { key: 'mixedEncoding', line: 3 },
  ]);
  expect(await directory.names()).toEqual(['École supérieure', 'Mémoire']);
});

it('brings any text through a cell unchanged', async () => {
  const word = fc.constantFrom(
    'a',
    'Ω',
    'ش',
    '"',
    "'",
    ',',
    ';',
    '&amp;',
    '<b>',
    '\\',
    '😀',
    '=1+1',
    '{{x}}',
  );
  const text = fc
    .array(fc.array(word, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 })
    .map((lines) => lines.map((line) => `x${line.join(' ')}`).join('\n'));
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom(',', ';', '\t'), async (history, delimiter) => {
      await directory.import(
        csv(
          [
            ['identifier', 'name', 'history'],
            ['A', 'Archive', history],
          ],
          delimiter,
        ),
        { lang: 'en' },
      );
      expect((await directory.stored())[0].history.texts.en).toBe(history);
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('columns', () => {
  it('reports the mapping, and keeps what is left over from the public', async () => {
    const { columns } = await directory.import(
      'Denominazione,Comune,Scaffali\nArchivio storico,Lucca,1200 metri\n',
    );
    expect(columns).toMatchObject([
      { mapped: [{ field: 'name' }, { field: 'city' }], leftOver: ['Scaffali'] },
    ]);
    expect((await directory.stored())[0].unmapped).toEqual([{ column: 'Scaffali', value: '1200 metri' }]);
    expect(JSON.stringify(await directory.record('storico'))).not.toContain('1200');
  });

  it('asks for the name column rather than guess it', async () => {
    expect(await directory.import('Foo,Bar\nOne,Two\n')).toMatchObject({
      rejected: 1,
      keys: ['noNameColumn'],
    });
    await directory.import('Foo,Bar\nOne,Two\n', { lang: 'en', columns: [{ header: 'Bar', field: 'name' }] });
    expect(await directory.names()).toEqual(['Two']);
  });

  it.each([
    'descriptionRules,descriptionStatus,levelOfDetail,descriptionSources,maintenanceNote',
    'descRules,descStatus,descDetail,descSources,maintenanceNotes',
  ])('reads AtoM’s %s', async (header) => {
    await directory.import(
      `authorizedFormOfName,culture,${header}\nArchives,en,ISDIAH,Draft,Partial,Survey,Checked\n`,
    );
    const [{ rules, status, levelOfDetail, sources, maintenanceNotes, unmapped }] = await directory.stored();
    expect([
      rules.texts.en,
      status,
      levelOfDetail,
      sources.texts.en,
      maintenanceNotes.texts.en,
      unmapped,
    ]).toEqual(['ISDIAH', 'draft', 'partial', 'Survey', 'Checked', []]);
  });
});

describe('bad input', () => {
  it('names the line of each bad row and imports the rest', async () => {
    const report = await directory.import(
      'name,city\n"Two\nlines",Oslo\n,Bergen\nToo,many,cells\n"Open,Oslo\nLast,Oslo\n',
      { lang: 'en', country: 'NO' },
    );
    expect(report.problems.map(({ key, line }) => [key, line])).toEqual([
      ['noName', 4],
      ['tooManyCells', 5],
      ['openQuote', 6],
    ]);
    expect(report).toMatchObject({ created: 2, rejected: 3 });
  });

  it.each([
    ['', 'emptyFile', undefined],
    ['%PDF-1.7\n', 'unknownFormat', undefined],
    ['<eag>\n<control>\n</eag>', 'malformedXml', 3],
    ['{"features": [\n{]}', 'malformedJson', 2],
    ['<eag><control maintenanceStatus="new"/></eag>', 'eag3', 1],
    ['PK\x03\x04broken', 'damagedZip', undefined],
  ])('refuses %j', async (content, key, line) => {
    const { problems, rejected } = await directory.import(content);
    expect([rejected, problems.length, problems[0].key, problems[0].line]).toEqual([1, 1, key, line]);
  });

  it('checks the form of an ISIL only where one is claimed', async () => {
    const { problems } = await directory.import(
      'name,identifier,isil\nOne,free text / 1,\nTwo,,not an isil\n',
      { lang: 'en', country: 'GB' },
    );
    expect(problems).toMatchObject([{ key: 'badIsil', line: 3 }]);
  });
});

describe('EAG', () => {
  it('reads 2012 with its languages, sites and dated names', async () => {
    await directory.import(EAG_2012);
    const record = await directory.record('Altes Testarchiv', { lang: 'en' });
    expect(record).toMatchObject({
      identifier: 'DE-T1',
      name: { text: 'Rhine Test Archives', lang: 'en' },
      types: ['municipal'],
      otherNames: [{ dates: { from: '1901', to: '1950' } }],
      history: { original: 'de', texts: { en: 'Founded in 1901.' } },
      sites: [
        {
          kind: 'visiting',
          postalCode: '56075',
          position: { latitude: 50.34 },
          contacts: [{ kind: 'phone' }, { value: 'lesesaal@example.org' }],
        },
        { kind: 'branch', position: { origin: 'gazetteer', town: 'Trier' } },
      ],
    });
    expect(record.sites[0].openingTimes.texts.de).toMatch(/^Mo-Fr 9-16 Uhr\n\nGeschlossen: an Feiertagen$/);
    expect(await directory.import(EAG_2012)).toMatchObject({ unchanged: 1 });
  });

  it('reads 0.2', async () => {
    await directory.import(EAG_02);
    expect(await directory.record('NL-T2')).toMatchObject({
      name: { lang: 'nl' },
      approximate: true,
      control: { status: 'draft' },
    });
  });

  it('holds back an internal record until told to publish it', async () => {
    const internal = EAG_2012.replace('"external"', '"internal"');
    expect((await directory.import(internal)).keys).toContain('internal');
    expect(await directory.names()).toEqual([]);
    await directory.import(internal, { publishInternal: true });
    expect(await directory.names()).toEqual(['Rhine Test Archives']);
  });
});
