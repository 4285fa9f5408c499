import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { useDirectory } from '../support/directory';
import { c, creator, eac, ead, relation } from '../support/ead';
import { exportAll } from '../support/exchange';

const directory = useDirectory();

const FILES = [
  'identifier,culture,name,city,country,phone,history\nGB-1,en,Port Archives,Hull,GB,+44 1482 000000,=1+1\nGB-2,en,PORT archives,York,GB,,\nFR-1,fr,Archives du port,Brest,FR,,\n',
  eac({
    id: '1',
    name: 'Harbour | Board',
    type: 'corporateBody',
    relations: relation('temporal-earlier', 'Pilots', '2') + relation('associative', 'Nobody'),
  }),
  eac({
    id: '2',
    name: 'Pilots',
    type: 'corporateBody',
    relations: relation('temporal-later', 'Harbour | Board'),
  }),
  eac({ id: '1', name: 'Marin, Luc', agency: 'FR-1', lang: 'fre' }),
  ead(
    {
      code: 'H',
      date: '1900-1950',
      did: creator('Smith, John'),
      more: '<bioghist><p>A pilot.</p></bioghist><scopecontent><list><item>Logs</item><item>Maps</item></list></scopecontent>',
    },
    c(
      {
        title: 'Minutes \\',
        code: '1',
        did: `${creator('Harbour | Board', '1')}<container type="box">4</container>`,
      },
      c({ did: '<container type="box">5</container>' }),
    ),
    c({ title: 'Hidden', attributes: 'audience="internal"', did: creator('Secret, Sam') }),
  ),
  ead({ id: 'aid-0002', agency: 'GB-2', title: 'Diaries', did: creator('Smith, John') }),
  'legacyId,title,repository,scopeAndContent,culture\n1,Fonds Marin,FR-1,Lettres,fr\n1,Marin papers,,Letters,en\n',
];

async function load(paths) {
  const reports = await directory.importPaths(paths);
  expect(reports.flatMap(({ problems }) => problems.filter(({ severity }) => severity === 'error'))).toEqual(
    [],
  );
  const total = (outcome) =>
    reports.reduce(
      (sum, one) => sum + one.institutions[outcome] + one.authorities[outcome] + one.descriptions[outcome],
      0,
    );
  return { created: total('created'), updated: total('updated') };
}
const authorities = async () =>
  (
    await directory.sql(
      `SELECT record - 'scopes' - 'relations' AS record FROM published_authority ORDER BY name, record->>'identifier'`,
    )
  ).map(({ record }) => record);
async function predecessors() {
  const { related } = await directory.creator('harbour board');
  return related.filter(({ id }) => id).map(({ kind, name }) => [kind, name.texts.en]);
}
const links = () =>
  directory.sql(
    `SELECT unit.record->'title' AS title, unit.record->'scopeAndContent' AS scope, unit.record->'creatorHistory' AS history, unit.record->>'container' AS box, depth,
            (SELECT record->>'identifier' FROM published_institution WHERE id = holder_id) AS holder,
            (SELECT (record->>'identifier') || ' ' || name FROM published_authority WHERE id = creator_ids[1]) AS creator
     FROM published_description unit ORDER BY name`,
  );

const exported = {};
let before;
beforeAll(async () => {
  await load(FILES.map((content) => directory.file(content)));
  for (const format of ['eac2010', 'eac2', 'atom-csv']) exported[format] = await exportAll(directory, format);
  const [{ id }] = await directory.units({ q: 'diaries' });
  const zip = await (
    await directory.fetch(`/api/v1/descriptions/${id}/export?format=atom-csv`)
  ).arrayBuffer();
  before = {
    authorities: await authorities(),
    links: await links(),
    diaries: Object.values(unzipSync(new Uint8Array(zip))).map((bytes) =>
      parse(strFromU8(bytes), { columns: true }),
    ),
    reimported: [await load([exported.eac2010.path]), await load([exported.eac2.path])],
  };
});

it('has nothing private in any file', () => {
  const all = Object.values(exported)
    .flatMap(({ files }) => Object.values(files))
    .join();
  expect(all).toContain('Smith, John');
  expect(all).not.toMatch(/Secret|Hidden|holder:|agency:/);
});

describe('EAC-CPF', () => {
  it('changes nothing in the directory that it came from', () => {
    expect(before.reimported).toEqual([
      { created: 0, updated: 0 },
      { created: 0, updated: 0 },
    ]);
  });

  it.each(['eac2010', 'eac2'])(
    'as %s keeps namesakes and shared numbers apart, and relations linked',
    async (format) => {
      await directory.empty();
      expect(await load([exported[format].path])).toEqual({ created: 5, updated: 0 });
      // The bare names are stored, and wait for a public unit that names them.
      expect([await authorities(), await predecessors()]).toEqual([
        before.authorities.filter(({ toComplete }) => !toComplete),
        [['succeeds', 'Pilots']],
      ]);
      expect(await load([exported[format].path])).toEqual({ created: 0, updated: 0 });
    },
  );

  it.each(['before', 'after'])(
    'links namesakes by their minted numbers when it comes %s the finding aid',
    async (order) => {
      await directory.empty();
      const smiths = before.authorities
        .filter(({ toComplete }) => toComplete)
        .map(({ identifier }) => identifier);
      const aid = directory.file(
        ead({}, ...smiths.map((number) => c({ title: number, did: creator('Smith, John', number) }))),
      );
      await load(order === 'before' ? [exported.eac2.path, aid] : [aid, exported.eac2.path]);
      expect(await authorities()).toEqual(before.authorities);
      expect((await links()).flatMap(({ creator }) => creator ?? [])).toEqual(
        smiths.map((number) => `${number} Smith, John`),
      );
    },
  );
});

describe('AtoM’s files', () => {
  const tables = () =>
    Object.values(exported['atom-csv'].files).map((bytes) => parse(bytes, { columns: true }));

  it('name each record once, in the words of its culture', () => {
    const [actors, relationships, institutions] = tables();
    expect(
      actors.map((row) => [
        row.authorizedFormOfName.replace(/MTR-A-\w+/, '…'),
        row.typeOfEntity,
        row.culture,
      ]),
    ).toEqual([
      ['Harbour ¦ Board', 'Corporate body', 'en'],
      ['Marin, Luc', 'Personne', 'fr'],
      ['Pilots', 'Corporate body', 'en'],
      ['Smith, John [id: …]', 'Person', 'en'],
      ['Smith, John [id: …]', 'Person', 'en'],
    ]);
    expect(relationships.map((row) => Object.values(row).slice(0, 3))).toEqual([
      ['Harbour ¦ Board', 'is the successor of', 'Pilots'],
    ]);
    expect(institutions.map((row) => [row.authorizedFormOfName, row.telephone, row.history])).toEqual([
      ['Archives du port', '', ''],
      ['Port Archives [id: GB-1]', '\u200b+44 1482 000000', "'=1+1"],
      ['PORT archives [id: GB-2]', '', ''],
    ]);
    expect(exported['atom-csv'].notes.map(({ label, key, values }) => [label, key, values])).toContainEqual([
      'Harbour ¦ Board',
      'eac:atom.leftOut',
      { elements: 'ISAAR(CPF) 5.3.1' },
    ]);
  });

  it('put parents first and translations next, with no history that would duplicate a creator', () => {
    const rows = tables()[3];
    const placeOf = (id) => rows.findIndex(({ legacyId }) => legacyId === id);
    expect(
      rows.map((row) => [
        row.title,
        placeOf(row.legacyId),
        placeOf(row.parentId),
        row.publicationStatus,
        row.eventActorHistories,
      ]),
    ).toEqual([
      ['Diaries', 0, -1, 'Published', ''],
      ['Fonds Marin', 1, -1, 'Publié', ''],
      ['Marin papers', 1, -1, 'Published', ''],
      ['Harbour papers', 3, -1, 'Published', ''],
      ['Minutes \\ ', 4, 3, 'Published', ''],
      ['', 5, 4, 'Published', ''],
    ]);
    expect(rows[3]).toMatchObject({
      scopeAndContent: '* Logs\n* Maps',
      eventDates: '1900-1950',
      eventStartDates: '1900',
      eventEndDates: '1950',
    });
    expect(Object.values(exported['atom-csv'].files).join()).not.toMatch(/[\r\ufeff]/);
  });

  it('bring the holder and creator of a description, under their names in the whole directory', () => {
    const [actors, , institutions, [unit]] = before.diaries;
    expect([actors, institutions].map((rows) => rows.map((row) => row.authorizedFormOfName))).toEqual([
      [unit.eventActors],
      ['PORT archives [id: GB-2]'],
    ]);
    expect(unit).toEqual(tables()[3][0]);
  });

  it('come back with all their links, and a second time with no change', async () => {
    await directory.empty();
    expect((await load([exported['atom-csv'].path])).created).toBe(13);
    expect([await links(), await predecessors()]).toEqual([before.links, [['succeeds', 'Pilots']]]);
    expect((await directory.stored())[1]).toMatchObject({
      authorisedNames: [{ name: { texts: { en: 'Port Archives' } } }],
      history: { texts: { en: '=1+1' } },
      sites: [{ contacts: [{ value: '+44 1482 000000' }] }],
    });
    expect(await load([exported['atom-csv'].path])).toEqual({ created: 0, updated: 0 });
  });
});
