import { makeWorld, text } from '../access/world';
import { signUp } from '../support/accounts';
import { run, until } from '../support/command';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
let world;
beforeEach(async () => void (world = await makeWorld(directory)));

/** The tables that have any of some words in any row. */
async function tablesWith(words) {
  const found = [];
  for (const { tablename } of await directory.sql(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`,
  )) {
    const rows = await directory.sql(
      `SELECT FROM ${tablename} whole, unnest($1::text[]) word WHERE strpos(whole::text, word) > 0`,
      [words],
    );
    if (rows.length > 0) found.push(tablename);
  }
  return found;
}

const change = (person, history) =>
  world.edit(person, 'institution', world.institutionId, (record) => (record.history = text(history)));
const approve = async () => {
  const [{ id }] = (await world.registrar.call('GET', '/desk/proposals')).body.items;
  await world.registrar.call('POST', `/desk/proposals/${id}/decision`, { approve: true });
};
const history = async () =>
  directory.sql('SELECT author, source FROM revision WHERE record_id = $1 AND version > 1 ORDER BY version', [
    world.institutionId,
  ]);

async function workAsArchivist() {
  const { archivist, registrar, institutionId } = world;
  await archivist.call('PUT', '/profile', { name: 'Reading room desk', lang: 'en' });
  await archivist.call('POST', '/tokens', { label: 'Nightly' });
  await change(archivist, 'Founded');
  await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
  await change(archivist, 'Founded early');
  await approve();
  await change(archivist, 'Still waiting');
  const { record, version } = await world.latest('institution', institutionId);
  await archivist.call('PUT', `/desk/drafts/institution/${institutionId}`, {
    version,
    base: record,
    record: { ...record, buildings: text('Unsent') },
  });
}

it('gives people all that is kept about them, without what would open their account', async () => {
  await workAsArchivist();
  const { id, email, call } = world.archivist;
  const { body, headers } = await call('GET', `/accounts/${id}/export`);
  expect(body).toMatchObject({
    account: { email, name: 'Reading room desk' },
    credentials: [{ kind: 'session' }, { kind: 'token', label: 'Nightly' }],
    drafts: [{ content: { record: { buildings: text('Unsent') } } }],
    submissions: [
      { state: 'approved' },
      { state: 'open', edit: { record: { history: text('Still waiting') } } },
    ],
    revisions: [
      { version: 2, way: 'editor' },
      { version: 3, way: 'review' },
    ],
  });
  expect(JSON.stringify(body)).not.toMatch(/argon2|digest|registrar\d+@/);
  expect(headers.get('content-disposition')).toMatch(/^attachment/);
});

it('erases an archivist from every table, also from what a merge keeps for its undo', async () => {
  await workAsArchivist();
  const { archivist, registrar, institutionId, neighbourId } = world;
  await world.visitor.call('POST', '/suggestions', {
    type: 'claim',
    recordId: neighbourId,
    name: 'Reading room desk',
    email: archivist.email,
    message: 'Ours too',
  });
  const side = async (id) => ({ id, version: (await world.latest('institution', id)).version });
  const merge = await registrar.call('POST', '/desk/merges', {
    kind: 'institution',
    kept: await side(neighbourId),
    merged: await side(institutionId),
  });
  await until(async () => (await directory.sql('SELECT FROM job')).length === 0);
  smtp.refusals = 100;
  await registrar.call('POST', `/accounts/${archivist.id}/link`);
  const traces = [archivist.id, archivist.email, 'Reading room desk', 'Unsent', 'Still waiting'];
  expect(await tablesWith(traces)).toEqual([
    'account',
    'credential',
    'delivery',
    'draft',
    'job',
    'link',
    'proposal',
    'record_merge',
    'revision',
  ]);

  expect((await archivist.call('DELETE', `/accounts/${archivist.id}`)).status).toBe(204);
  smtp.refusals = 0;
  expect([await tablesWith(traces), (await archivist.call('GET', '/tokens')).status]).toEqual([[], 401]);
  expect((await registrar.call('DELETE', `/desk/merges/${merge.body.id}`)).status).toBeLessThan(300);
  expect((await directory.record('Harbour')).history).toEqual(text('Founded early'));
  expect((await history()).slice(0, 2)).toEqual([
    { author: 'erased', source: 'editor' },
    { author: 'erased', source: `review:${registrar.email}` },
  ]);
  expect((await registrar.call('GET', '/desk/proposals?state=closed')).body.items).toMatchObject([
    { sender: { name: null, email: null } },
  ]);
});

it('erases a registrar by command, and leaves their harvest source to an admin', async () => {
  await workAsArchivist();
  const { registrar, archivist, admin, institutionId } = world;
  await registrar.call('POST', '/desk/uploads?name=a.csv', Buffer.from('name\n'));
  await registrar.call('POST', '/desk/sources', {
    name: 'Harbour',
    url: `${directory.origin}/oai`,
    institutionId,
  });
  const metroon = (verb) =>
    run(['user', verb, registrar.email], { env: { DATABASE_URL: directory.databaseUrl } });
  expect(JSON.parse((await metroon('export')).stdout)).toMatchObject({
    decisions: [{ state: 'approved' }],
    uploads: [{ name: 'a.csv' }],
    harvestSources: [{ settings: { name: 'Harbour' } }],
  });
  expect((await metroon('erase')).status).toBe(0);
  expect([await tablesWith([registrar.email]), (await history())[1]]).toEqual([
    [],
    { author: archivist.email, source: 'review' },
  ]);
  expect((await admin.call('GET', '/desk/sources')).body.items).toMatchObject([
    { name: 'Harbour', owner: '' },
  ]);
});

it('keeps the last admin, and lets no other change to a revision through', async () => {
  const { id, call } = world.admin;
  expect((await call('DELETE', `/accounts/${id}`)).status).toBe(409);
  await signUp(directory, 'admin');
  expect((await call('DELETE', `/accounts/${id}`)).status).toBe(204);
  for (const change of [`author = 'someone'`, `source = 'api'`, `record = '{}'`])
    await expect(directory.sql(`UPDATE revision SET ${change}`)).rejects.toThrow('append-only');
});
