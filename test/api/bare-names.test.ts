import { checkBackup, restore } from '@metroon/exchange';
import { BareNamePublisher } from '../../libs/server/store/src/publishing/bare-name-publisher';
import fc from 'fast-check';
import { DataSource } from 'typeorm';
import { makeWorld, text } from '../access/world';
import { signUp } from '../support/accounts';
import { EVERYWHERE, makeName, tracesOf } from '../support/bare-names';
import { useDirectory } from '../support/directory';
import { c, creator, eac, ead } from '../support/ead';
import { exportAll } from '../support/exchange';

const directory = useDirectory();
let world;
beforeEach(async () => {
  world = await makeWorld(directory);
});

const change = (id, fields, person = world.admin, kind = 'description') =>
  world.edit(person, kind, id, (record) => Object.assign(record, fields));
const remove = async (id) =>
  world.admin.call(
    'DELETE',
    `/desk/records/description/${id}?version=${(await world.latest('description', id)).version}`,
  );
const child = (fields, parentId = world.descriptionId) =>
  world.create('description', { title: text('Letters'), parentId, ...fields });
const traces = ({ authorityId }) => tracesOf(directory, 'authorities', authorityId, 'Quill');
const creatorNames = async () => (await directory.creators()).map(({ name }) => name.text).sort();
const lastRun = async () => (await world.admin.call('GET', '/desk/imports')).body.items[0].id;
const undo = async (run) =>
  expect((await world.admin.call('POST', `/desk/imports/${run}/undo`, {})).status).toBeLessThan(300);

describe('a bare creator', () => {
  it('is public from its first public unit until its last', async () => {
    const quill = await makeName(world.archivist, 'Ada Quill');
    expect(await makeName(world.archivist, 'Ada Quill')).toEqual(quill);
    expect(await makeName(world.neighbour, 'Ada Quill')).not.toEqual(quill);
    const first = await child({ creators: [quill], internal: true });
    expect(await traces(quill)).toEqual([]);

    await change(first, { internal: undefined });
    const second = await child({ creators: [quill] });
    await remove(first);
    expect(await traces(quill)).toEqual(EVERYWHERE);

    await change(world.descriptionId, { internal: true });
    expect(await traces(quill)).toEqual(['deleted']);
    expect((await directory.get('/api/v1/changes')).items).toContainEqual(
      expect.objectContaining({ id: quill.authorityId, deleted: true }),
    );
    await change(world.descriptionId, { internal: undefined });
    expect(await traces(quill)).toEqual(EVERYWHERE);
    await change(second, { creators: [] });
    expect(await traces(quill)).toEqual(['deleted']);
    expect(await world.latest('authority', quill.authorityId)).toMatchObject({
      version: 1,
      state: 'draft',
      visibility: 'unnamed',
    });
  });

  it('stays hidden when its name is corrected, and is public for good once it is filled in', async () => {
    const quill = await makeName(world.archivist, 'Ada Quil');
    const save = async (fields) =>
      (await change(quill.authorityId, fields, world.archivist, 'authority')).body;
    expect(await save({})).toMatchObject({ outcome: 'unchanged', visibility: 'unnamed' });
    expect(
      (await save({ authorisedNames: [{ name: text('Ada Quill') }], entityType: 'person' })).visibility,
    ).toBe('unnamed');
    expect(await traces(quill)).toEqual([]);
    expect((await save({ history: text('A pilot') })).visibility).toBe('public');
    await remove(await child({ creators: [quill] }));
    expect(await traces(quill)).toEqual(EVERYWHERE);
  });

  it('is linked under review, and published by the approval of its unit', async () => {
    const { archivist, registrar, descriptionId } = world;
    await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
    const quill = await makeName(archivist, 'Ada Quill');
    expect((await change(descriptionId, { creators: [quill] }, archivist)).body.outcome).toBe('submitted');
    expect(await traces(quill)).toEqual([]);
    const { items } = (await registrar.call('GET', '/desk/proposals')).body;
    expect(items).toHaveLength(1);
    await registrar.call('POST', `/desk/proposals/${items[0].id}/decision`, { approve: true });
    expect((await directory.unit('Dues')).creatorLinks).toMatchObject([{ id: quill.authorityId }]);
  });

  it('is no link in the relations of another creator while it is hidden', async () => {
    const quill = await makeName(world.archivist, 'Ada Quill');
    const { identifier } = await world.latest('authority', quill.authorityId);
    const relations = [{ kind: 'associatedWith', name: text('A widow'), target: identifier }];
    await change(world.authorityId, { relations }, world.admin, 'authority');
    const unit = await child({ creators: [quill] });
    expect((await directory.creator('Pilots')).related).toMatchObject([{ id: quill.authorityId }]);
    await remove(unit);
    expect(JSON.stringify(await directory.creator('Pilots'))).not.toMatch(
      new RegExp(`Quill|${quill.authorityId}`),
    );
  });

  it('follows a merge and its undo', async () => {
    const names = [await makeName(world.archivist, 'Ada Quill'), await makeName(world.archivist, 'A. Quill')];
    const units = [await child({ creators: [names[0]] }), await child({ creators: [names[1]] })];
    const [kept, merged] = names.map(({ authorityId }) => ({ id: authorityId, version: 1 }));
    const { body } = await world.admin.call('POST', '/desk/merges', { kind: 'authority', kept, merged });
    await remove(units[0]);
    expect(await creatorNames()).toEqual(['Ada Quill', 'Pilots']);
    await world.admin.call('DELETE', `/desk/merges/${body.id}`);
    expect(await creatorNames()).toEqual(['A. Quill', 'Pilots']);
  });

  it('is bare again when the import that completed it is undone', async () => {
    const quill = await makeName(world.archivist, 'Ada Quill');
    const unit = await child({ creators: [quill] });
    await directory.import(
      ead({ agency: 'FR-1' }, c({ title: 'Logs', did: creator('Bo Reed', 'reed-0001') })),
    );
    await directory.import(eac({ id: 'reed-0001', name: 'Bo Reed', agency: 'FR-1' }));
    const completion = await lastRun();
    await remove(unit);
    await remove((await directory.unit('Logs')).id);
    expect(await creatorNames()).toEqual(['Bo Reed', 'Pilots']);
    await undo(completion);
    expect(await creatorNames()).toEqual(['Pilots']);
  });

  it('waits for a unit when it comes in an export, which changes nothing the second time', async () => {
    const quill = await makeName(world.archivist, 'Ada Quill');
    await child({ creators: [quill] });
    const record = await directory.text(`/api/v1/authorities/${quill.authorityId}/export?format=eac2010`);
    const fonds = await directory.text(`/api/v1/descriptions/${world.descriptionId}/export?format=ead2002`);
    await directory.empty();
    expect((await directory.import(record)).keys).toContain('bareNames');
    expect((await directory.import(record)).authorities).toMatchObject({ updated: 0, unchanged: 1 });
    expect(await creatorNames()).toEqual([]);
    await directory.import(fonds);
    expect(await creatorNames()).toEqual(['Ada Quill']);
  });
});

describe("a bare name in AtoM's files", () => {
  let files;
  beforeEach(async () => {
    const did = `${creator('Ada Quill')}<repository>Fen Society</repository>`;
    await directory.import(ead({ agency: '', title: 'Fen papers', did }));
    files = Object.values((await exportAll(directory, 'atom-csv')).files).map(String);
  });
  const importAll = async (texts) => {
    for (const file of texts) await directory.import(file);
  };
  const publicNames = async () =>
    [
      ...(await directory.creators({ q: 'Quill' })),
      ...(await directory.get('/api/v1/institutions?q=Society')).items,
    ].map(({ name }) => name.text);

  it.each(['another', 'the same'])('still follows its units in %s directory', async (where) => {
    if (where === 'another') await directory.empty();
    await importAll([...files, ...files]);
    expect(await publicNames()).toEqual(['Ada Quill', 'Fen Society']);
    const admin = await signUp(directory, 'admin');
    expect((await admin.call('GET', '/desk/records/authority?q=Quill')).body.total).toBe(1);
    for (const { id, version } of (await admin.call('GET', '/desk/records/description?q=Fen')).body.items)
      await admin.call('DELETE', `/desk/records/description/${id}?version=${version}`);
    expect(await publicNames()).toEqual([]);
  });

  it('is a full record if someone has filled it in', async () => {
    await directory.empty();
    await directory.import(files[0].replace('"Ada Quill",,,,,', '"Ada Quill",,,,,1900-1950'));
    const [quill] = await directory.creators({ q: 'Quill' });
    expect(await directory.text(quill.url)).not.toContain('METROON-NAME-ONLY');
  });

  it('leaves a record that was completed meanwhile in public', async () => {
    const [quill] = await directory.creators({ q: 'Quill' });
    await change(quill.id, { history: text('A pilot.') }, world.admin, 'authority');
    await change(
      (await directory.record('Society')).id,
      { history: text('Old.') },
      world.admin,
      'institution',
    );
    await remove((await directory.unit('Fen')).id);
    await importAll(files.slice(0, 3));
    expect(await publicNames()).toEqual(['Ada Quill', 'Fen Society']);
  });
});

it('shows a bare holder only while it holds a public unit', async () => {
  await directory.import(
    ead({ agency: 'GB-77', title: 'Fen papers', did: '<repository>Quill Library</repository>' }),
  );
  const { id } = await directory.record('Quill');
  const fonds = (await directory.unit('Fen')).id;
  const holderTraces = () => tracesOf(directory, 'institutions', id, 'Quill');
  await change(fonds, { internal: true });
  expect(await holderTraces()).toEqual(['deleted']);
  await change(fonds, { internal: undefined });
  expect(await holderTraces()).toEqual(EVERYWHERE);
  await change(fonds, { holderId: world.institutionId });
  await change(id, { authorisedNames: [{ name: text('Quill House') }] }, world.admin, 'institution');
  expect(await holderTraces()).toEqual(['deleted']);
});

describe('a new name for a linked creator, written in a unit', () => {
  const renamed = ({ authorityId }, name) => ({ creators: [{ authorityId, name: text(name) }] });

  it('is refused where the name comes from a full record', async () => {
    const unit = await child(renamed(world, 'Pilots'));
    expect(await change(unit, renamed(world, 'Tugmen'))).toMatchObject({
      status: 422,
      body: { detail: expect.stringContaining('"Pilots"') },
    });
    await change(unit, renamed({}, 'Tugmen'));
    expect((await directory.unit('Letters')).creatorLinks).toMatchObject([
      { id: null, name: { text: 'Tugmen' } },
    ]);
  });

  it('renames a bare name, unless another unit names it too', async () => {
    const quill = await makeName(world.archivist, 'Ada Quil');
    const unit = await child({ creators: [quill] });
    await change(unit, renamed(quill, 'Ada Quill'));
    await child({ title: text('Maps'), ...renamed(quill, 'Ada Quill') });
    await change(unit, renamed(quill, 'Mrs Quill'));
    expect(await creatorNames()).toEqual(['Ada Quill', 'Pilots']);
    expect((await directory.unit('Letters')).creatorLinks).toMatchObject([{ name: { text: 'Mrs Quill' } }]);
  });
});

it('tells the desk and the API which units the public does not see', async () => {
  const { admin, descriptionId } = world;
  const below = await child({});
  expect((await change(descriptionId, { internal: true })).body).toMatchObject({
    outcome: 'published',
    visibility: 'internal',
  });
  expect(
    (await admin.call('GET', `/desk/records/description?parent=${descriptionId}`)).body.items,
  ).toMatchObject([{ id: below, state: 'published', visibility: 'hiddenAbove' }]);
  expect((await world.latest('description', below)).trail).toMatchObject([
    { visibility: 'public' },
    { visibility: 'internal' },
  ]);
  const made = await admin.call('POST', '/descriptions', { title: 'Maps', parentId: below });
  expect(made.body.visibility).toBe('hiddenAbove');
  expect((await remove(below)).body.visibility).toBe('removed');
});

it('publishes exactly the bare names that public units name, after any edits', async () => {
  const holders = [world.institutionId];
  for (const name of ['Fen', 'Moor']) {
    await directory.import(
      ead({ id: name, agency: `GB-${name}`, title: name, did: `<repository>${name} Library</repository>` }),
    );
    holders.push((await directory.record(name)).id);
  }
  const names = [];
  for (const name of ['Ash', 'Birch', 'Cedar']) names.push(await makeName(world.archivist, name));
  const units = (await directory.units()).map(({ id }) => id);
  const pick = (items, index) => items[index % items.length];
  const edits = {
    add: async (id, n) => units.push((await child({ creators: [pick(names, n)] }, id)) ?? id),
    name: (id, n) => change(id, { creators: names.filter((_, index) => (n >> index) & 1 && n % 3 === 0) }),
    hold: (id, n) => change(id, { holderId: pick(holders, n) }),
    hide: (id) => change(id, { internal: true }),
    show: (id) => change(id, { internal: undefined }),
    move: (id, n) => change(id, { parentId: n % 4 === 0 ? null : pick(units, n) }),
    remove,
    restore: (id) => world.admin.call('POST', `/desk/records/description/${id}/restore`, { version: 1 }),
  };
  const steps = fc.sample(
    fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999))),
    {
      seed: Number(process.env.FUZZ_SEED ?? 13),
      numRuns: 150 * Number(process.env.FUZZ_SCALE ?? 1),
    },
  );
  const seen = new Set();
  for (const [step, [edit, unit, n]] of steps.entries()) {
    await edits[edit](pick(units, unit), n);
    const shownUnits = await directory.sql(
      'SELECT description.record FROM published_description JOIN description USING (id)',
    );
    const named = shownUnits.flatMap(({ record }) => [
      record.holderId,
      ...record.creators.map(({ authorityId }) => authorityId),
    ]);
    const expected = [...holders.slice(1), ...names.map(({ authorityId }) => authorityId)]
      .filter((id) => named.includes(id))
      .sort();
    const shown = [...(await directory.list()).items, ...(await directory.creators())]
      .map(({ id }) => id)
      .filter(
        (id) => ![world.institutionId, world.neighbourId, world.foreignId, world.authorityId].includes(id),
      );
    expect({ step, edit, shown: shown.sort() }).toEqual({ step, edit, shown: expected });
    seen.add(expected.join());
  }
  expect(seen.size).toBeGreaterThan(5);
}, 60_000);

it('applies the rule to a backup that the first release made', async () => {
  const path = 'test/api/bare-names-release-1.gz';
  await restore(directory.provider(DataSource), path, await checkBackup(path), { force: true });
  await directory.provider(BareNamePublisher).onApplicationBootstrap();
  expect(await creatorNames()).toEqual([
    'Filled in',
    'Full record',
    'In a public unit',
    'Named later',
    'Sent by a program',
  ]);
  expect(await directory.names()).toEqual(['Harbour Archive']);
  const hidden = await directory.sql(
    `SELECT id, record->'authorisedNames'->0->'name'->'texts'->>'en' AS name FROM authority WHERE published_version IS NULL ORDER BY 2`,
  );
  expect(hidden.map(({ name }) => name)).toEqual([
    'Discarded',
    'Imported then hidden',
    'In an internal unit',
  ]);
  for (const { id, name } of hidden)
    expect(await tracesOf(directory, 'authorities', id, name)).toEqual(['deleted']);
  expect(await directory.creator('public unit')).toMatchObject({ toComplete: true, version: 2 });
});
