import { randomUUID } from 'node:crypto';
import { caller, signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
let admin;

const count = async (table) => (await directory.sql(`SELECT FROM ${table}`)).length;
const keyed = (key = randomUUID()) => ({ 'idempotency-key': key });

beforeAll(async () => {
  admin = await signUp(directory, 'admin');
});

it.each([
  ['institution', '/institutions', { name: 'Harbour Archive', country: 'GB' }],
  ['credential', '/tokens', { label: 'Script' }],
  ['proposal', '/suggestions', { type: 'missing', institution: 'Mill Archive', country: 'GB' }],
  ['upload', '/desk/uploads?name=list.csv', new TextEncoder().encode('name,country\nMoor Archive,GB\n')],
])('makes one %s of requests at once and of a later one', async (table, path, body) => {
  const before = await count(table);
  const key = keyed();
  const send = async () => {
    const answer = await admin.call('POST', path, body, key);
    return [answer.status, answer.body, answer.headers.get('location')];
  };
  const [first, ...others] = [...(await Promise.all([send(), send()])), await send()];
  expect(first[0]).toBeLessThan(300);
  expect(others).toEqual([first, first]);
  expect(await count(table)).toBe(before + 1);
});

it('sends one invitation, whose link works', async () => {
  const key = keyed('1');
  const invite = () => admin.call('POST', '/accounts', { email: 'new@example.org', role: 'admin' }, key);
  const answers = await Promise.all([invite(), invite()]);
  expect(answers.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(1);
  const [, token] = /\/([\w-]{43})/.exec((await smtp.mailTo('new@example.org')).text);
  expect((await caller(directory)('GET', `/links/${token}`)).status).toBe(200);
});

it('stores neither the key nor a secret, and answers no other account with it', async () => {
  const key = keyed();
  const { secret } = (await admin.call('POST', '/tokens', { label: 'Mine' }, key)).body;
  const rows = await directory.sql(`SELECT id, fingerprint, encode(answer, 'escape') FROM keyed_request`);
  for (const hidden of [secret, key['idempotency-key']]) expect(JSON.stringify(rows)).not.toContain(hidden);
  const other = await signUp(directory, 'admin');
  const { status, body } = await other.call('POST', '/tokens', { label: 'Mine' }, key);
  expect([status, body.secret === secret]).toEqual([201, false]);
});

it('frees a key after a refusal or a day, and refuses it for another request', async () => {
  const key = keyed();
  const status = async (body) => (await admin.call('POST', '/tokens', body, key)).status;
  expect([await status({}), await status({ label: 'A' }), await status({ label: 'B' })]).toEqual([
    400, 201, 422,
  ]);
  await directory.sql(`UPDATE keyed_request SET expires_at = expires_at - interval '1 day'`);
  expect(await status({ label: 'B' })).toBe(201);
});

it('never replays a login', async () => {
  const key = keyed();
  const { email, password } = admin;
  const signIn = async () =>
    (await caller(directory)('POST', '/session', { email, password }, key)).headers.get('set-cookie');
  expect([await signIn(), await signIn()]).toEqual([expect.any(String), expect.any(String)]);
});
