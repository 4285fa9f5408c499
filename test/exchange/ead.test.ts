import { useDirectory } from '../support/directory';
import { c, creator, eac, ead, HOLDERS } from '../support/ead';
import { exportAll } from '../support/exchange';
import { publishedTrees } from './ead/published-trees';

const directory = useDirectory();
const repository = (name) => `<repository>${name}</repository>`;
const onlyFile = ({ files }) => Object.values(files)[0].toString();
const nothingNew = (unchanged) => ({ created: 0, updated: 0, unchanged, rejected: 0 });

const source = ({ lang = 'eng', title = 'Harbour papers', ships = 'Ships' } = {}) =>
  ead(
    {
      lang,
      title,
      id: 'PRIVATE-aid',
      code: 'DH',
      did: `${creator('A. Quay', 'P1')}${creator('Dock Company')}<physloc>PRIVATE shelf</physloc>`,
      more: '<accessrestrict><p>Ask first.</p></accessrestrict>',
    },
    c(
      { title: ships, code: '1', did: repository('Moor Archives'), attributes: 'level="series"' },
      c({ title: 'Logs', code: '2', did: repository('Port Archives') }),
      c({ title: 'Plans', code: '3', did: repository('Town Museum') }),
    ),
    c({ title: 'PRIVATE deeds', attributes: 'audience="internal"' }, c({ title: 'PRIVATE will' })),
    c({ title: 'Wages', date: '1900-', attributes: 'level="otherlevel" otherlevel="Bundle"' }),
  );

beforeEach(async () => {
  await directory.empty();
  const translation = source({ lang: 'fre', title: 'Papiers du port', ships: 'Navires' });
  for (const file of [HOLDERS, eac({ id: 'P1', name: 'Quay, Ann' }), source(), translation])
    await directory.import(file);
});

describe.each(['ead2002', 'ead3'])('%s', (format) => {
  it('makes the same trees, holders and creators in an empty directory', async () => {
    const before = await publishedTrees(directory.sql);
    expect(before.map(({ holder }) => holder.name)).toEqual([
      'Port Archives',
      'Moor Archives',
      'Port Archives',
      'Town Museum',
      'Port Archives',
    ]);
    const exported = await exportAll(directory, format);
    expect(onlyFile(exported)).not.toContain('PRIVATE');
    await directory.empty();
    await directory.importPaths([exported.path]);
    expect(await publishedTrees(directory.sql)).toEqual(before);
    expect((await directory.import(onlyFile(exported))).descriptions).toEqual(nothingNew(5));
  });

  it('changes nothing in the directory that it came from', async () => {
    const stored = () => directory.sql('SELECT id, version, record FROM description ORDER BY id');
    const before = await stored();
    const report = await directory.import(onlyFile(await exportAll(directory, format)));
    expect(report.descriptions).toEqual(nothingNew(5));
    expect(report.keys).toEqual(['lacks.dates', 'lacks.extent', 'lacks.level']);
    expect(await stored()).toEqual(before);
  });

  it('keeps the tree where the ids of the top and of a lower unit were swapped in the file', async () => {
    const xml = onlyFile(await exportAll(directory, format));
    const [top, lower] = xml.match(/(?<= id=")u-\w+/g);
    const swapped = xml.replace(/(?<= id=")u-\w+/g, (id) => ({ [top]: lower, [lower]: top })[id] ?? id);
    const before = (await directory.unit('Harbour papers')).id;
    expect((await directory.import(swapped)).descriptions).toEqual(nothingNew(5));
    expect((await directory.unit('Harbour papers')).id).toBe(before);
  });

  it('exports a lower unit with what it inherits', async () => {
    const { id } = await directory.unit('Logs');
    const xml = await directory.text(`/api/v1/descriptions/${id}/export?format=${format}`);
    expect(xml).toContain('Part of: Harbour papers › Ships');
    expect(await directory.import(xml)).toMatchObject({
      descriptions: nothingNew(1),
      keys: expect.arrayContaining(['ead:partReturned']),
    });
    await directory.empty();
    await directory.import(xml);
    const [{ record, localCode, holder, authorities }] = await publishedTrees(directory.sql);
    expect([localCode, holder.identifier, authorities[0], record.accessConditions.texts.en]).toEqual([
      'DH/1/2',
      'GB-1',
      'P1',
      'Ask first.',
    ]);
  });
});

it.each([
  ['eag', 'eac2', 'ead3'],
  ['ead2002', 'eac2010', 'eag'],
])('links holders and creators again, minted ones too, from %s, %s and %s', async (...formats) => {
  const state = async () => [
    await publishedTrees(directory.sql),
    await directory.names(),
    (await directory.creators()).map(({ identifier }) => identifier),
  ];
  const before = await state();
  const paths = [];
  for (const format of formats) paths.push((await exportAll(directory, format)).path);
  await directory.empty();
  for (const path of paths) await directory.importPaths([path]);
  expect(await state()).toEqual(before);
});

it('takes in the edits to an export, and leaves alone what was not in it', async () => {
  const xml = onlyFile(await exportAll(directory, 'ead2002'));
  const edited = xml
    .replace('>Logs<', '>Log books<')
    .replace(/<c (?:(?!<c ).)*?>Plans<.*?<\/c>/s, '')
    .replace('</dsc>', `${c({ title: 'Maps' })}</dsc>`);
  expect((await directory.import(edited)).descriptions).toMatchObject({
    created: 1,
    updated: 1,
    unchanged: 3,
  });
  expect((await directory.import(edited)).descriptions).toEqual(nothingNew(5));
  const rows = await directory.sql(
    `SELECT record->'title'->'texts'->>'en' AS title FROM description WHERE NOT removed ORDER BY 1`,
  );
  expect(rows.map(({ title }) => title).sort()).toEqual([
    'Harbour papers',
    'Log books',
    'Maps',
    'PRIVATE deeds',
    'PRIVATE will',
    'Ships',
    'Wages',
  ]);
});

it("follows another directory's later export in every language, and keeps each unit's address", async () => {
  const xml = onlyFile(await exportAll(directory, 'ead3'));
  await directory.empty();
  await directory.import(xml);
  const { id } = await directory.unit('Logs');
  const later = xml
    .replace(/<unittitle[^>]*>Navires<\/unittitle>/, '')
    .replace('>Logs<', '>Diaries<')
    .replace('>2<', '>9<');
  expect((await directory.import(later)).descriptions).toMatchObject({ created: 0, updated: 2 });
  expect((await directory.unit('Diaries')).id).toBe(id);
  expect((await directory.unit('Ships')).titles.texts).toEqual({ en: 'Ships' });
});

it('does not publish a draft by taking back an export', async () => {
  const xml = onlyFile(await exportAll(directory, 'ead3'));
  await directory.import(source().replace('>Logs<', '>Draft logs<'), { draft: true });
  expect((await directory.import(xml)).descriptions).toEqual(nothingNew(5));
  expect(await directory.titles({ q: 'logs' })).toEqual(['Logs']);
});

it('keeps apart holders that share a name, and links those that are there', async () => {
  await directory.import(
    'identifier,culture,name,city,country\n7,en,Port Archives,Leith,GB\nGB-7,en,Glen Archives,Perth,GB',
  );
  const xml = onlyFile(await exportAll(directory, 'ead2002'))
    .replace('"GB-2">Moor Archives', '"7">Port Archives')
    .replace(/>\w+<\/eadid>/, '>elsewhere</eadid>');
  await directory.import(xml);
  const trees = await publishedTrees(directory.sql);
  const ships = trees.filter(({ localCode }) => localCode === 'DH/1');
  expect(ships.map(({ holder }) => holder.identifier).sort()).toEqual(['7', 'GB-2']);
});

it('keeps the order of siblings that are read in several batches, and reports what it had to supply', async () => {
  await directory.empty();
  const titles = Array.from({ length: 600 }, (_, index) => `File ${600 - index}`);
  await directory.import(ead({ agency: '', attributes: '' }, ...titles.map((title) => c({ title }))));
  const exported = await exportAll(directory, 'ead2002');
  expect(onlyFile(exported).match(/File \d+/g)).toEqual(titles);
  expect(exported.notes.map(({ key }) => key)).toEqual(['ead:noLevel', 'ead:noAgencyCode']);
});
