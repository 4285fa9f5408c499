import { backUp, checkBackup, restore } from '@metroon/exchange';
import { Settings } from '@metroon/platform';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DataSource } from 'typeorm';
import { HarvestJobService } from '../../libs/server/intake/src/harvest/harvest-job.service';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { c, ead, HOLDERS } from '../support/ead';
import { addSource, response, useServers } from './oai/sources';

const hub = useDirectory({ env: async () => ({ HARVEST_ALLOWED_NETWORKS: '127.0.0.1' }) });
const serve = useServers();
const aid = (title, ...units) => ead({ id: `aid-${title}`, title }, ...units);
const aidsOf = (...titles) =>
  Object.fromEntries(titles.map((title) => [`oai:x:${title.length}${title[0]}`, aid(title)]));
const titles = async () => (await hub.titles()).sort();
const header = (id) => `<header><identifier>${id}</identifier><datestamp>2029-01-01</datestamp></header>`;

/** Its datestamps never change, so `from` finds nothing, and it reports no deletion whatever it declares. */
async function catalogue(aids, deletedRecord = 'persistent') {
  const state = { aids, listing: undefined };
  const record = (id) => `<record>${header(id)}<metadata>${state.aids[id]}</metadata></record>`;
  const server = await serve(({ verb, from, identifier }, reply) => {
    const ids = Object.keys(state.aids);
    if (verb === 'ListIdentifiers' && state.listing) return state.listing(reply);
    if (verb === 'GetRecord' && !state.aids[identifier]) return response('<error code="idDoesNotExist"/>');
    if (/^List[RI]/.test(verb) && (from || ids.length === 0))
      return response('<error code="noRecordsMatch"/>');
    const content = {
      Identify: `<deletedRecord>${deletedRecord}</deletedRecord>`,
      ListMetadataFormats: '<metadataFormat><metadataPrefix>oai_ead</metadataPrefix></metadataFormat>',
      ListIdentifiers: ids.map(header).join(''),
      ListRecords: ids.map(record).join(''),
      GetRecord: record(identifier),
    };
    return response(`<${verb}>${content[verb]}</${verb}>`);
  });
  return Object.assign(state, server, deletedRecord === 'no' || { url: server.url.replace(';', '') });
}

let registrar;
beforeEach(async () => {
  await hub.empty();
  await hub.import(HOLDERS);
  registrar = await signUp(hub, 'registrar', { countries: ['GB'] });
});
const queue = async () => (await registrar.call('GET', '/desk/proposals?state=open')).body.items;

async function harvest({ url }, settings = {}, person = registrar) {
  const remote = await addSource(person, { url, ...settings });
  return { ...remote, first: await remote.settled() };
}

describe('a source that reports no deletion for what it unpublishes', () => {
  it('is swept, and a record that comes back with its old datestamp gets its old address', async () => {
    const source = await catalogue(aidsOf('Docks', 'Tides'));
    const remote = await harvest(source);
    const { id } = await hub.unit('Tides');
    source.aids = aidsOf('Docks');
    expect([(await remote.run()).counts.removed, await titles()]).toEqual([1, ['Docks']]);
    source.aids = aidsOf('Docks', 'Tides');
    await remote.run();
    expect((await hub.unit('Tides')).id).toBe(id);
  });

  it('loses nothing by a list that fails or is cut off', async () => {
    const source = await catalogue(aidsOf('Docks', 'Tides'));
    const remote = await harvest(source);
    source.listing = (reply) => reply.writeHead(404).end();
    expect((await remote.run()).state).toBe('failed');
    source.listing = () => response(`<ListIdentifiers>${header('oai:x:5D')}</ListIdentifiers>`);
    expect((await remote.run()).state).toBe('done');
    expect([await titles(), await queue()]).toEqual([['Docks', 'Tides'], []]);
  });

  it('needs a registrar when it is suddenly empty, and no longer once it has recovered', async () => {
    const source = await catalogue(aidsOf('Docks', 'Tides'));
    const remote = await harvest(source);
    source.aids = {};
    const { counts, problems } = await remote.run();
    expect(counts).toMatchObject({ held: 2, removed: 0 });
    expect(problems.items[0].message).toMatch(/2.* of .*2/);
    expect(await titles()).toEqual(['Docks', 'Tides']);

    source.aids = aidsOf('Docks');
    await remote.run();
    const [removal, ...others] = await queue();
    expect([removal.name.text, others]).toEqual(['Tides', []]);
    await registrar.call('POST', `/desk/proposals/${removal.id}/decision`, { approve: true });
    expect(await titles()).toEqual(['Docks']);
  });

  it('needs a registrar when most of a long list is gone', async () => {
    const source = await catalogue(aidsOf(...'ABCDEFGHIJK'.split('').map((letter) => `${letter} papers`)));
    const remote = await harvest(source);
    source.aids = aidsOf('A papers');
    expect((await remote.run()).counts).toMatchObject({ held: 10, removed: 0 });
  });
});

describe('datestamps that miss changes', () => {
  it('do not hide AtoM’s edits below the top unit, or EAD that it generates late', async () => {
    const source = await catalogue({ a: aid('Docks') }, 'no');
    const remote = await harvest(source);
    source.aids = { a: aid('Docks', c({ title: 'Dues' })), b: aid('Tides') };
    expect((await remote.run()).counts).toMatchObject({ updated: 1, created: 1 });
    expect(await titles()).toEqual(['Docks', 'Dues', 'Tides']);
  });

  it('hide those of any other source for a week at most', async () => {
    const source = await catalogue({ a: aid('Docks') });
    const remote = await harvest(source);
    source.aids = { a: aid('Docks', c({ title: 'Dues' })) };
    expect((await remote.run()).counts.updated).toBe(0);
    await hub.sql(`UPDATE harvest_source SET marks = marks || '{"oai_ead whole": "2030-01-24T12:00:00Z"}'`);
    expect((await remote.run()).counts.updated).toBe(1);
  });
});

it('names the record of each problem, even one that is not well formed', async () => {
  const source = await catalogue({
    a: ead({ title: 'Moors', agency: 'GB-2' }),
    b: aid('Salt &amp; tar', '<p>'),
  });
  const { first } = await harvest(source, { institutionId: (await hub.record('Port')).id });
  expect(first.problems.items).toMatchObject([
    { place: 'a', name: 'Moors' },
    { place: 'b', name: 'Salt & tar' },
  ]);
});

describe('a source that is removed and added again', () => {
  it('applies the deletions that it missed, and later ones', async () => {
    const source = await catalogue(aidsOf('Docks', 'Quays', 'Tides'));
    await registrar.call('DELETE', (await harvest(source)).path);
    source.aids = aidsOf('Docks', 'Quays');
    const again = await harvest({ url: `${source.url}/?verb=Identify` });
    expect(again.first.counts).toMatchObject({ created: 0, removed: 1 });
    source.aids = aidsOf('Docks');
    await again.run();
    expect(await titles()).toEqual(['Docks']);
  });

  it('applies a deletion that it was refused while the old source was still there', async () => {
    const source = await catalogue(aidsOf('Docks', 'Tides'));
    const old = await harvest(source);
    const again = await harvest(source);
    source.aids = aidsOf('Docks');
    expect((await again.run()).problems.items).toMatchObject([{ name: 'Tides' }]);
    await registrar.call('DELETE', old.path);
    await again.run();
    expect(await titles()).toEqual(['Docks']);
  });

  it('gives a registrar of another country nothing', async () => {
    const source = await catalogue(aidsOf('Docks'));
    await registrar.call('DELETE', (await harvest(source)).path);
    await harvest(source, { name: 'Other' }, await signUp(hub, 'registrar', { countries: ['FR'] }));
    expect((await hub.unit('Docks')).harvestedFrom).toBe('Remote');
  });
});

describe('an API key', () => {
  const stored = async () => (await hub.sql('SELECT api_key FROM harvest_source'))[0].api_key;

  it('that the release stored as given is used, and encrypted', async () => {
    const source = await catalogue(aidsOf('Docks'));
    const remote = await harvest(source);
    await hub.sql(`UPDATE harvest_source SET api_key = 'open sesame'`);
    await hub.provider(HarvestJobService).startDue();
    expect(await stored()).toMatch(/^sealed:/);
    await remote.run();
    expect(source.requests.at(-1).key).toBe('open sesame');
  });

  it('is in no backup, and is asked for again after a restore without the secret', async () => {
    const source = await catalogue(aidsOf('Docks'));
    const remote = await harvest(source, { apiKey: 'open sesame' });
    const { file } = hub.provider(Settings).secret;
    const backup = join(hub.folder(), 'backup');
    await backUp(hub.provider(DataSource), backup);
    const content = gunzipSync(readFileSync(backup)).toString();
    expect(content).not.toContain('sesame');
    expect(content).not.toContain(readFileSync(file, 'utf8').trim());

    renameSync(file, `${file}.elsewhere`);
    await restore(hub.provider(DataSource), backup, await checkBackup(backup), { force: true });
    expect(await titles()).toEqual(['Docks']);
    expect((await registrar.call('GET', remote.path)).body).toMatchObject({
      hasApiKey: true,
      apiKeyLost: true,
    });
    expect(await remote.run()).toMatchObject({
      state: 'failed',
      reason: expect.stringContaining('entered again'),
    });

    const saved = await registrar.call('PUT', remote.path, {
      name: 'Remote',
      url: source.url,
      apiKey: 'new key',
    });
    expect([saved.body.apiKeyLost, (await remote.settled()).state]).toEqual([false, 'done']);
    expect(source.requests.at(-1).key).toBe('new key');
  });
});
