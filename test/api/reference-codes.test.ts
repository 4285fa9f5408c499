import { EntryUpgradeService } from '@metroon/store';
import { DataSource } from 'typeorm';
import { ReferenceCodes1797933000000 } from '../../libs/server/platform/src/database/migrations/1797933000000-reference-codes';
import { makeWorld, text } from '../access/world';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
let world;
beforeAll(async () => {
  world = await makeWorld(directory);
});

const unit = (identifier, parentId) =>
  world.create('description', {
    title: text('Papers'),
    identifier,
    ...(parentId ? { parentId } : { holderId: world.institutionId }),
  });
const shown = (id) => directory.get(`/api/v1/descriptions/${id}`);
const codes = (...ids) => Promise.all(ids.map(async (id) => (await shown(id)).localCode));
const change = (id, fields, person = world.admin) =>
  world.edit(person, 'description', id, (record) => Object.assign(record, fields));

async function tree(code) {
  const fonds = await unit(code);
  const first = await unit('1', fonds);
  const second = await unit('2', fonds);
  const file = await unit('1/1', first);
  return { fonds, first, second, file, item: await unit('3', file) };
}

it('keeps the references of a moved unit and of those below it, until asked', async () => {
  const { first, second, file, item } = await tree('99 J');
  expect((await shown(file)).referenceCode).toBe('FR-1 99 J/1/1');
  await change(file, { parentId: second });
  expect(await codes(file, item)).toEqual(['99 J/1/1', '99 J/1/1/3']);
  // As a file would give it.
  expect((await shown(file)).identifier).toBe('99 J/1/1');

  await world.admin.call('POST', `/desk/records/description/${file}/restore`, { version: 1 });
  expect(await shown(file)).toMatchObject({ parentId: second, localCode: '99 J/1/1' });
  await change(file, { parentId: first });
  expect((await world.latest('description', file)).record.keptReference).toBeUndefined();
  await change(file, { parentId: second, identifier: '2/7' });
  expect(await codes(file, item)).toEqual(['99 J/2/7', '99 J/2/7/3']);
});

it('keeps them below a unit without a code that the API moves to another fonds', async () => {
  const { first } = await tree('7 J');
  const group = await unit(undefined, first);
  const file = await unit('5', group);
  const item = await unit('1', file);
  const body = { ...(await shown(group)), parentId: await unit('8 J') };
  const { status } = await world.archivist.call('PUT', `/descriptions/${group}`, body, { 'if-match': '*' });
  expect([status, ...(await codes(file, item))]).toEqual([200, '7 J/1/5', '7 J/1/5/1']);
});

it('keeps them through a second import, and leaves a draft below unpublished', async () => {
  const component = (code, title, below = '') =>
    `<c><did>${code && `<unitid>${code}</unitid>`}<unittitle>${title}</unittitle></did>${below}</c>`;
  const file = (title) =>
    `<ead><eadheader><eadid mainagencycode="FR-1">ships</eadid></eadheader><archdesc level="fonds"><did><unitid>5 S</unitid><unittitle>Ships</unittitle></did><dsc>${component('1', 'Steam', component('', 'Tugs', component('4', title)))}${component('2', 'Sail')}</dsc></archdesc></ead>`;
  await directory.import(file('Logs'), { lang: 'en' });
  const [logs, tugs, sail] = await Promise.all(
    ['Logs', 'Tugs', 'Sail'].map(async (q) => (await directory.unit(q)).id),
  );
  await directory.import(file('Secret logs'), { lang: 'en', draft: true });
  await change(tugs, { parentId: sail });
  expect(await shown(logs)).toMatchObject({ localCode: '5 S/1/4', title: { text: 'Logs' } });
  await directory.import(file('Secret logs'), { lang: 'en' });
  expect(await shown(logs)).toMatchObject({ localCode: '5 S/1/4', title: { text: 'Secret logs' } });
});

it('corrects what the released version stored, for pages, searches and harvesters', async () => {
  const { fonds, file, item } = await tree('41 J');
  const stamp = async () =>
    (await directory.sql('SELECT changed_at FROM item WHERE id = $1', [fonds]))[0].changed_at.getTime();
  const before = await stamp();
  await directory.sql(
    `UPDATE published_description SET local_code = replace(local_code, 'J/1', 'J/1/1') WHERE id = ANY ($1)`,
    [[file, item]],
  );
  const words = async () => directory.sql('SELECT words FROM search_entry WHERE id = $1', [item]);
  const rightWords = await words();
  await directory.sql(`UPDATE search_entry SET words = 'outdated' WHERE id = $1`, [item]);

  await directory
    .provider(DataSource)
    .transaction(({ queryRunner }) => new ReferenceCodes1797933000000().up(queryRunner));
  await directory.provider(EntryUpgradeService).run();
  expect(await codes(file, item)).toEqual(['41 J/1/1', '41 J/1/1/3']);
  expect(await words()).toEqual(rightWords);
  expect(await stamp()).toBeGreaterThan(before);
});

it('keeps them when a registrar approves the move', async () => {
  const { second, file, item } = await tree('3 J');
  await world.admin.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
  await change(file, { parentId: second }, world.archivist);
  const [{ id }] = (await world.registrar.call('GET', '/desk/proposals')).body.items;
  await world.registrar.call('POST', `/desk/proposals/${id}/decision`, { approve: true });
  expect([(await shown(file)).parentId, ...(await codes(file, item))]).toEqual([
    second,
    '3 J/1/1',
    '3 J/1/1/3',
  ]);
});
