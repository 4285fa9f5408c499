import fc from 'fast-check';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

const load = (content, options = {}) => directory.import(content, { lang: 'fr', country: 'FR', ...options });
const revisions = async () => (await directory.sql('SELECT count(*)::integer FROM revision'))[0].count;

const HEADER = ['name', 'city', 'street', 'phone', 'types', 'history', 'Remarque'];
const ROWS = [
  ['Archives municipales', 'Nantes', '1 rue A', '02 01', 'Communes', 'Anciennes.', 'a'],
  ['Archives municipales', 'Rennes', '2 rue B', '02 02', 'Communes', '', ''],
  ['Archives du port', 'Brest', '3 quai C', '02 03', 'Portuaire', '', ''],
  ['Archives du port', 'Brest', '4 quai D', '02 04', 'Portuaire', '', ''],
  ['Cinémathèque', 'Toulouse', '5 rue E', '', '', '', ''],
];

describe('importing again', () => {
  it('changes nothing in any order of rows and columns', async () => {
    expect(await load(csv([HEADER, ...ROWS]))).toMatchObject({ created: 4, keys: ['rowsCombined'] });
    const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
    await fc.assert(
      fc.asyncProperty(shuffled(ROWS), shuffled([...HEADER.keys()]), async (rows, order) => {
        const content = csv([HEADER, ...rows].map((row) => order.map((index) => row[index])));
        expect(await load(content)).toMatchObject({ created: 0, updated: 0, unchanged: 4 });
      }),
      { seed: 2, numRuns: 15 },
    );
    expect(await revisions()).toBe(4);
  });

  it.each(HEADER.map((column, index) => [column, index]))(
    'updates one record for a changed %s, and back',
    async (_, index) => {
      await load(csv([HEADER, ...ROWS]));
      const before = await directory.stored();
      const value = index === 1 ? 'Angers' : 'Autre 9';
      expect(await load(csv([HEADER, ...ROWS.with(0, ROWS[0].with(index, value))]))).toMatchObject({
        created: 0,
        updated: 1,
        unchanged: 3,
      });
      expect(await load(csv([HEADER, ...ROWS]))).toMatchObject({ created: 0, updated: 1, unchanged: 3 });
      expect(await directory.stored()).toEqual(before);
    },
  );

  it('erases nothing with an empty cell or an absent column', async () => {
    await load(csv([HEADER, ...ROWS]));
    expect(await load('name,city,history\nArchives municipales,Nantes,\n')).toMatchObject({ unchanged: 1 });
  });

  it('does the same in a dry run, and stores nothing', async () => {
    const paths = [directory.file(csv([HEADER, ...ROWS])), directory.file(csv([HEADER, ...ROWS]))];
    const dry = await directory.importPaths(paths, { dryRun: true });
    expect(await revisions()).toBe(0);
    expect(await directory.importPaths(paths)).toEqual(dry);
  });

  it('creates each institution once when two imports run together', async () => {
    const reports = await Promise.all([1, 2, 3].map(() => load(csv([HEADER, ...ROWS]))));
    expect(reports.map(({ created }) => created).sort()).toEqual([0, 0, 4]);
  });

  it('lets a stated language replace an inferred one', async () => {
    const file = 'name,city,country\nArxiu Municipal,Girona,ES\n';
    await directory.import(file);
    await directory.import(file, { lang: 'ca' });
    expect(await directory.import(file)).toMatchObject({ unchanged: 1 });
    expect((await directory.stored())[0].authorisedNames).toEqual([
      { name: { original: 'ca', texts: { ca: 'Arxiu Municipal' } } },
    ]);
  });
});

describe('identifiers', () => {
  it('mints distinct ones, and keeps a minted one as an alias when a real one comes', async () => {
    await load('numero,name,city\n1,Archives,Lille\n2,Archives,Lille\n3,Mémoire,Arras\n');
    const minted = (await directory.stored()).map(({ identifier }) => identifier);
    expect(new Set(minted).size).toBe(3);
    const { identifier, id } = await directory.record('Arras');
    await load('identifier,name,city\nFRAC062,Mémoire,Arras\n');
    expect(await directory.record(identifier)).toMatchObject({
      id,
      identifier: 'FRAC062',
      aliases: [{ value: identifier, scheme: 'minted' }],
    });
  });

  it('takes another spelling for the same, and keeps the first', async () => {
    await load('identifier,name\nFR/ANOM,Archives d’outre-mer\n');
    expect(await load("identifier,name\nfranom,Archives nationales d'outre-mer\n")).toMatchObject({
      updated: 1,
    });
    expect(await directory.stored()).toMatchObject([
      { identifier: 'FR/ANOM', aliases: [{ value: 'franom' }] },
    ]);
  });

  it.each([
    ['the name plainly differs', 'identifier,name,country\nA1,Cinémathèque basque,FR\n'],
    ['the country differs', 'identifier,name,country\nA-1,Archives du port,BE\n'],
  ])('keeps two apart and warns when %s', async (_, second) => {
    await load('identifier,name\nA-1,Archives du port\n');
    expect(await load(second)).toMatchObject({ created: 1, keys: ['identifierTaken'] });
  });

  it('takes a plainly different name for a new name only at the same address', async () => {
    const file = (name, street) => `identifier,name,street,city\n101,${name},${street},Lille\n`;
    await load(file('Archives du port', '1 rue A'));
    expect(await load(file('Mémoire maritime', '1 rue A'))).toMatchObject({ updated: 1, keys: ['renamed'] });
    expect(await directory.names({ q: 'port' })).toEqual(['Mémoire maritime']);
    expect(await load(file('Cinémathèque', '2 rue B'))).toMatchObject({
      created: 1,
      keys: ['identifierTaken'],
    });
  });

  it('never merges different identifiers of one scheme', async () => {
    await load('identifier,name,city\nA1,Archives,Lille\n');
    expect(await load('identifier,name,city\nA2,Archives,Lille\nA3,Archives,Lille\n')).toMatchObject({
      created: 2,
    });
  });

  it('warns of an ISIL under two keys', async () => {
    expect(await load('legacyId,name,isil\n1,Musée,FR-1\n2,Musée,FR-1\n')).toMatchObject({
      created: 2,
      problems: [{ key: 'sharedIdentifier', line: 3 }],
    });
  });
});

describe('without an identifier', () => {
  it('never matches on the name alone', async () => {
    await load('name,city\nArchives municipales,Nantes\n');
    expect(await load('name,email\nArchives municipales,a@example.org\n')).toMatchObject({ created: 1 });
  });

  it('tells namesake towns apart by their region', async () => {
    const file = (state) => `name,city,state\nPublic Library,Springfield,${state}\n`;
    await load(file('IL'), { country: 'US' });
    expect(await load(file('MA'), { country: 'US' })).toMatchObject({ created: 1 });
  });

  it('tells namesake towns apart when the street is the same too', async () => {
    const rows = 'Stadtarchiv,Markt 1,67433,Neustadt\nStadtarchiv,Markt 1,23730,Neustadt\n';
    expect(await load(`name,street,postalCode,city\n${rows}`, { country: 'DE' })).toMatchObject({
      created: 2,
    });
  });

  it('knows an institution again by the town in its address', async () => {
    await load('name,address\nArchivio,"Via Mazzei 41, 59100 Prato (PO)"\n', { country: 'IT' });
    expect(
      await load('name,street,city\nArchivio,Via S. L. Mazzei 41,Prato\n', { country: 'IT' }),
    ).toMatchObject({ updated: 1 });
  });

  it('lets a stated country correct an inferred one', async () => {
    const file = 'name,city\nTown Archive,Boston\nCity Archive,Richmond\nBorough Archive,Dallas\n';
    await directory.import(file);
    expect(await directory.import(file, { country: 'GB' })).toMatchObject({ created: 0, updated: 3 });
    await directory.import(file);
    expect((await directory.list({ country: 'GB' })).total).toBe(3);
  });

  it('trusts a row key only within a named source', async () => {
    await load('numero,name\n1,Archives du port\n', { source: 'a' });
    expect(await load('numero,name\n1,Cinémathèque\n', { source: 'b' })).toMatchObject({ created: 1 });
    expect(await load('numero,name\n1,Mémoire maritime\n', { source: 'a' })).toMatchObject({ updated: 1 });
    expect(await load('numero,name\n1,Musée du sel\n')).toMatchObject({ created: 1 });
  });
});

describe('several rows', () => {
  it('reads rows in another culture as translations, also from a later file', async () => {
    await load(
      'identifier,culture,name,city,country\nG,el,Αρχείο Πάτρας,Πάτρα,GR\nG,English,Patras Archives,Patras,\n',
    );
    expect(
      await load('identifier,culture,name,city,country\nG,fre,Archives de Patras,Patras,GR\n'),
    ).toMatchObject({ updated: 1 });
    const [{ authorisedNames, sites }] = await directory.stored();
    expect(authorisedNames[0].name).toEqual({
      original: 'el',
      texts: { el: 'Αρχείο Πάτρας', en: 'Patras Archives', fr: 'Archives de Patras' },
    });
    expect(sites).toMatchObject([{ city: { texts: { el: 'Πάτρα', en: 'Patras', fr: 'Patras' } } }]);
  });

  it('pairs translated sites by where they are', async () => {
    await load(
      'identifier,culture,name,city\nK,el,Αρχείο,Καβάλα\nK,el,Αρχείο,Δράμα\nK,en,Archives,Drama\nK,en,Archives,Kavala\n',
      { country: 'GR' },
    );
    expect((await directory.stored())[0].sites.map(({ city }) => city.texts)).toEqual([
      { el: 'Καβάλα', en: 'Kavala' },
      { el: 'Δράμα', en: 'Drama' },
    ]);
  });

  it('gives each address its site, with its own hours', async () => {
    await load(
      'identifier,name,siteKind,street,city,openingTimes\nA,Archives,Mailing address,BP 1,Lyon,\nA,Archives,,1 rue A,Lyon,Lundi\nA,Archives,branch,2 rue B,Vienne,Mardi\n',
    );
    const [{ sites }] = await directory.stored();
    expect(sites.map(({ kind, openingTimes }) => [kind, openingTimes?.texts.fr])).toEqual([
      ['visiting', 'Lundi'],
      ['branch', 'Mardi'],
      ['postal', undefined],
    ]);
  });

  it('links dated relations and shows them from both ends', async () => {
    await load(
      'name,city,succeededBy,partOf\nAncien dépôt,Dijon,Archives de Bourgogne (2016),Conseil\nArchives de Bourgogne,Dijon,,\n',
    );
    const [older, newer] = [await directory.record('Ancien'), await directory.record('Bourgogne')];
    expect(older.related).toMatchObject([
      { kind: 'partOf', url: null },
      { kind: 'succeededBy', url: newer.url, dates: { from: '2016' } },
    ]);
    expect(newer.related).toMatchObject([{ kind: 'succeeds', url: older.url }]);
  });
});
