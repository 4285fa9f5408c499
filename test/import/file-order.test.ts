import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { c, creator, ead } from '../support/ead';

const directory = useDirectory();
beforeEach(() => directory.empty());

const named = (name) => `<repository>${name}</repository>`;
const aid = (title, { name = '', agency = '', id = title, did = '' }, ...children) =>
  ead({ id, title, agency, lang: 'fre', did: did + (name && named(name)) }, ...children).replace(
    '<eadid ',
    '<eadid countrycode="FR" ',
  );
const HEAD = 'identifier,culture,name,city,country\n';
const TOWNS = `${HEAD},fr,Commune de Quimper - Archives municipales,Quimper,FR
,fr,Ville de Vannes - Service des archives,Vannes,FR
,fr,Commune de Saint-Denis - Archives municipales,Saint-Denis,FR
,fr,Commune de Lorient - Archives municipales,Lorient,FR
,fr,Société de marine,Brest,FR
,fr,Société de marine,Toulon,FR
`;
const CODED = `${HEAD}FRAD029,fr,Archives départementales du Finistère,Quimper,FR\n7001,fr,Maison du lin,Rouen,FR\n`;
const FILES = [
  TOWNS,
  CODED,
  aid('Reworded', { name: 'Archives municipales de Quimper', did: creator('Le Goff, Anne') }),
  aid(
    'Guide',
    { agency: 'FR-FRAD029', did: '<repository/>' },
    c({ title: 'Part', did: named('Archives communales de Vannes') }),
  ),
  aid('Name and code', { name: 'Archives municipales de Lorient', agency: 'FR-AC056' }),
  aid('Code alone', { agency: 'FR-AC056' }),
  aid('By its id', { id: 'FRAD029_12J' }),
  aid('Town with namesakes', { name: 'Archives municipales de Saint-Denis' }),
  aid('Two of that name', { name: 'Société de marine' }),
  aid('Another kind of body', { name: 'Bibliothèque municipale de Quimper' }),
  aid('Unlisted, by code', { agency: 'FR-ABB1' }),
  aid('Unlisted, by name', { agency: 'FR-ABB1', name: 'Abbaye de Landévennec' }),
  'repository,identifier,title,levelOfDescription,culture\n7001,L,Code as a name,fonds,fr\n',
];

/** All that the directory shows of institutions and holders, without the ids that it makes up. */
async function snapshot() {
  const stored = await directory.sql('SELECT id, record FROM institution WHERE NOT removed');
  const names = new Map(
    stored.map(({ id, record }) => [
      id,
      Object.values(record.authorisedNames[0].name.texts)[0] + (record.toComplete ? ' (minimal)' : ''),
    ]),
  );
  const units = await directory.sql('SELECT name, holder_id, record FROM published_description');
  return {
    institutions: stored
      .map(({ id, record: { identifier, aliases, otherNames, country } }) =>
        JSON.stringify([names.get(id), identifier.replace(/^MTR-.*/, ''), aliases, otherNames, country]),
      )
      .sort(),
    holders: units
      .map(
        ({ name, holder_id, record }) =>
          `${name}: ${names.get(holder_id)}${record.inferredHolder ? '?' : ''}`,
      )
      .sort(),
  };
}
const load = (files, options?) =>
  directory.importPaths(
    files.map((file) => directory.file(file)),
    options,
  );

describe('the order of files', () => {
  it('makes no difference, within one import or across several', async () => {
    await load(FILES);
    const expected = await snapshot();
    expect(expected.holders).toEqual([
      'Another kind of body: Bibliothèque municipale de Quimper (minimal)',
      'By its id: Archives départementales du Finistère?',
      'Code alone: Commune de Lorient - Archives municipales?',
      'Code as a name: Maison du lin',
      'Guide: Archives départementales du Finistère?',
      'Name and code: Commune de Lorient - Archives municipales',
      'Part: Ville de Vannes - Service des archives',
      'Reworded: Commune de Quimper - Archives municipales',
      'Town with namesakes: Archives municipales de Saint-Denis (minimal)',
      'Two of that name: Société de marine (minimal)',
      'Unlisted, by code: Abbaye de Landévennec (minimal)',
      'Unlisted, by name: Abbaye de Landévennec (minimal)',
    ]);
    const shuffled = fc.sample(fc.shuffledSubarray(FILES, { minLength: FILES.length }), {
      seed: Number(process.env.FUZZ_SEED ?? 13),
      numRuns: 5 * Number(process.env.FUZZ_SCALE ?? 1),
    });
    for (const [index, order] of [FILES.toReversed(), ...shuffled].entries()) {
      await directory.empty();
      for (const files of index % 2 ? [order] : order.map((file) => [file])) await load(files);
      expect(await snapshot()).toEqual(expected);
      const again = await load(order);
      const changes = again.flatMap(({ institutions, descriptions }) => [institutions, descriptions]);
      expect(changes.filter(({ created, updated }) => created + updated > 0)).toEqual([]);
    }
  }, 120_000);

  it('leaves no minimal twin when the sample folder is imported as it lies', async () => {
    await directory.importPaths([fileURLToPath(new URL('../../sample', import.meta.url))]);
    const { institutions, holders } = await snapshot();
    expect(institutions.filter((line) => /0310011|IT-BO0304/.test(line))).toHaveLength(2);
    expect([...institutions, ...holders].filter((line) => /minimal|undefined|\?$/.test(line))).toEqual([]);
  }, 60_000);
});

describe('a list that arrives after a finding aid', () => {
  const holder = async () => (await directory.unit('Reworded')).holder;
  beforeEach(() => load([FILES[2]]));

  it('takes over the minimal holder and its address, and can be undone', async () => {
    const admin = await signUp(directory, 'admin');
    const minimal = await holder();
    expect((await directory.import(TOWNS)).keys).toContain('holderJoined');
    expect((await directory.fetch(minimal.url)).headers.get('location')).toContain((await holder()).id);
    const [{ id }] = (await admin.call('GET', '/desk/imports')).body.items;
    await admin.call('POST', `/desk/imports/${id}/undo`);
    expect([await holder(), await directory.names()]).toEqual([minimal, [minimal.name.text]]);
  });

  it('also moves units that were stored without signs of their holder', async () => {
    await directory.sql(`UPDATE description SET record = record #- '{source,holderSigns}'`);
    await load([TOWNS]);
    expect((await holder()).name.text).toBe('Commune de Quimper - Archives municipales');
  });

  it('leaves doubtful holders, and those with an archivist, to the likely duplicates', async () => {
    const admin = await signUp(directory, 'admin');
    const minimal = await holder();
    await signUp(directory, 'archivist', { institutionIds: [minimal.id] });
    await load([aid('Shortened', { name: 'Archives de Lorient' }), TOWNS]);
    expect(await holder()).toEqual(minimal);
    const pairs = JSON.stringify((await admin.call('GET', '/desk/duplicates?kind=institution')).body);
    expect(pairs).toContain('Archives municipales de Quimper');
    expect(pairs).toContain('Archives de Lorient');
  });
});
