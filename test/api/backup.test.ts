import { backUp, checkBackup, restore } from '@metroon/exchange';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { DataSource } from 'typeorm';
import { openDatabase } from '../../apps/api/src/modules/open-database';
import { encodeBackup } from '../../libs/server/exchange/src/backup/backup-file';
import { writeWhole } from '../../libs/server/exchange/src/export/write-files';
import { makeWorld, text } from '../access/world';
import { caller } from '../support/accounts';
import { run } from '../support/command';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const AWKWARD = 'Tab\t, line\n\\{"table":"x"}\n\\. \\N Ω 📜';
let world, file;

async function everything(dataSource) {
  const tables = await dataSource.query(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'migrations'`,
  );
  const rows = {};
  for (const { tablename } of tables)
    rows[tablename] = (await dataSource.query(`SELECT * FROM ${tablename}`))
      .map((row) => JSON.stringify(row))
      .sort();
  return rows;
}
const here = () => directory.provider(DataSource);
const restoreHere = async (path) => restore(here(), path, await checkBackup(path), { force: true });

beforeAll(async () => {
  world = await makeWorld(directory);
  await world.edit(
    world.archivist,
    'institution',
    world.institutionId,
    (record) => (record.history = text(AWKWARD)),
  );
  await world.archivist.call('PUT', `/desk/drafts/institution/${world.institutionId}`, {
    version: 2,
    base: {},
    record: { buildings: text('Unsent') },
  });
  await directory.import('identifier,name,country\nFR-9,Draft Archive,FR\n', { draft: true });
  file = join(directory.folder(), 'backup.gz');
});

it('carries every row to an embedded database and back, and a running server shows it', async () => {
  const before = await everything(here());
  expect(await backUp(here(), file)).toEqual({ records: 6, accounts: 5 });
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const [data, second] = [join(directory.folder(), 'data'), join(directory.folder(), 'second.gz')];
  const other = await openDatabase(data, undefined);
  try {
    expect(await run(['restore', file, '--data', data])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('records: 6'),
    });
    expect(await everything(other.dataSource)).toEqual(before);
    expect(await run(['restore', file, '--data', data])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect((await run(['backup', second, '--data', data])).status).toBe(0);
  } finally {
    await other.close();
  }

  await directory.import('identifier,name,country\nFR-8,Later Archive,FR\n');
  expect(await directory.names({ q: 'later' })).toHaveLength(1);
  await restoreHere(second);
  expect(await everything(here())).toEqual(before);
  expect(await directory.names({ q: 'later' })).toEqual([]);
  expect(
    (
      await world.edit(
        world.archivist,
        'institution',
        world.institutionId,
        (record) => (record.history = text('Tides')),
      )
    ).status,
  ).toBe(200);
  expect(await directory.names({ q: 'tides' })).toEqual(['Harbour Archive']);
  await expect(directory.sql('DELETE FROM revision')).rejects.toThrow();
});

it('takes one instant while others write', async () => {
  const path = join(directory.folder(), 'busy.gz');
  let isDone = false;
  const writing = (async () => {
    for (let n = 0; !isDone; n++) await directory.import(`identifier,name,country\nB-${n},Busy ${n},FR\n`);
  })();
  for (let round = 0; round < 3; round++) await backUp(here(), path);
  isDone = true;
  await writing;
  await restoreHere(path);
  const ids = async (sql) => (await directory.sql(`${sql} ORDER BY 1`)).map(({ id }) => id);
  const published = await ids('SELECT id FROM institution WHERE published_version > 0');
  expect(await ids('SELECT id FROM published_institution')).toEqual(published);
  expect(await ids(`SELECT id FROM search_entry WHERE kind = 'institution'`)).toEqual(published);
  expect(
    await ids(
      `SELECT DISTINCT record_id AS id FROM revision WHERE record_kind = 'institution' AND action = 'publish'`,
    ),
  ).toEqual(published);
});

it('refuses a file that is not a whole backup of this release or an earlier one', async () => {
  const whole = readFileSync(file);
  const plain = gunzipSync(whole).toString();
  const keyOf = (content) =>
    checkBackup(directory.file(content)).then(
      () => 'accepted',
      ({ key }) => key.replace('backup.', ''),
    );
  const flipped = Buffer.from(whole).map((byte, at) => (at === whole.length >> 1 ? byte ^ 1 : byte));
  expect(
    await Promise.all(
      [
        whole,
        'name,city\n',
        gzipSync('name,city\n'),
        '',
        whole.subarray(0, -20),
        flipped,
        gzipSync(plain.replace('Harbour', 'Harbor')),
        gzipSync(plain.replace(/.*\n$/, '')),
        gzipSync(plain.replace('"version":1', '"version":2')),
      ].map(keyOf),
    ),
  ).toEqual([
    'accepted',
    'notBackup',
    'notBackup',
    'damaged',
    'damaged',
    expect.stringMatching(/damaged|incomplete/),
    'incomplete',
    'incomplete',
    'newer',
  ]);

  const [newer, data] = [join(directory.folder(), 'newer.gz'), join(directory.folder(), 'untouched')];
  await writeWhole(
    newer,
    encodeBackup([{ createdAt: '', migrations: ['Later9999999999999'], sequences: {} }]),
  );
  expect(await run(['restore', newer, '--data', data])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('newer Metroon'),
  });
  expect(await run(['backup', newer, '--data', data])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no database'),
  });
  expect(statSync(data, { throwIfNoEntry: false })).toBeUndefined();
});

it('leaves all as it was if a restore fails half way', async () => {
  const path = directory.file(readFileSync(file));
  const [contents, before] = [await checkBackup(path), await everything(here())];
  writeFileSync(path, readFileSync(file).subarray(0, -200));
  await expect(restore(here(), path, contents, { force: true })).rejects.toThrow('backup.damaged');
  expect(await everything(here())).toEqual(before);
});

// Never make this file again: it stands for the backups that users hold.
it('restores the backup of format 1 through the later migrations', async () => {
  expect(await restoreHere('test/api/backup-format-1.gz')).toEqual({ records: 6, accounts: 5 });
  const harbour = await directory.record('harbour');
  expect([harbour.history.texts.en, harbour.fonds.total, await directory.names({ q: 'draft' })]).toEqual([
    AWKWARD,
    1,
    [],
  ]);
  const { headers } = await caller(directory)('POST', '/session', {
    email: 'archivist4@example.org',
    password: 'a long enough password',
  });
  const call = caller(directory, { cookie: headers.get('set-cookie').split(';')[0] });
  const { body } = await call('GET', `/desk/records/institution/${harbour.id}`);
  expect(body.draft.record.buildings).toEqual(text('Unsent'));
  expect((await call('GET', `/desk/records/institution/${harbour.id}/history`)).body.items).toHaveLength(2);
  expect((await directory.import('identifier,name,country\nFR-8,Later Archive,FR\n')).created).toBe(1);
});
