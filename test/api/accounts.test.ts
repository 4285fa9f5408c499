import { EnrolmentService } from '@metroon/identity';
import { makeWorld } from '../access/world';
import { caller, signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
const visitor = caller(directory);
const password = 'ten or more letters';
const linkIn = (mail) => `/links/${/welcome\/(\S+)/.exec(mail.text)[1]}`;
const status = async (answer) => (await answer).status;

let world;
beforeEach(async () => void (world = await makeWorld(directory)));

it('creates the first admin once, through a link', async () => {
  await directory.empty();
  const issue = async () =>
    (await directory.provider(EnrolmentService).setupPath('en'))?.replace('/en/desk/welcome', '/links');
  const [first, second] = [await issue(), await issue()];
  expect(await status(visitor('POST', first, { email: 'admin@example.org', password: 'short' }))).toBe(422);
  const { body, headers } = await visitor('POST', first, { email: 'Admin@Example.org', password });
  expect(body.account).toMatchObject({ role: 'admin', email: 'admin@example.org' });
  expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect(await status(visitor('POST', second, { email: 'other@example.org', password }))).toBe(410);
  expect(await issue()).toBeUndefined();
  expect((await directory.sql('SELECT password_hash FROM account'))[0].password_hash).toMatch(
    /^\$argon2id\$/,
  );
});

it('mails an invitation in the recipient’s language, and tries again when the server is busy', async () => {
  smtp.refusals = 1;
  const invitation = {
    email: 'new@example.org',
    role: 'archivist',
    institutionIds: [world.institutionId],
    lang: 'el',
  };
  expect((await world.registrar.call('POST', '/accounts', invitation)).body.link).toBeNull();
  const mail = await smtp.mailTo('new@example.org');
  expect([smtp.refusals, /\p{Script=Greek}/u.test(mail.subject)]).toEqual([0, true]);
  expect(await status(visitor('POST', linkIn(mail), { password }))).toBe(200);
  expect(await status(visitor('POST', linkIn(mail), { password }))).toBe(410);
  expect(await status(visitor('POST', '/session', { email: 'new@example.org', password }))).toBe(200);
});

it('resets a password, which ends the sessions, and refuses an expired link', async () => {
  const { email, call } = world.archivist;
  await visitor('POST', '/password-resets', { email });
  const expired = linkIn(await smtp.mailTo(email));
  await directory.sql('UPDATE link SET expires_at = now()');
  expect(await status(visitor('POST', expired, { password }))).toBe(410);
  await visitor('POST', '/password-resets', { email });
  await visitor('POST', linkIn(await smtp.mailTo(email)), { password });
  expect(await status(call('GET', '/tokens'))).toBe(401);
  expect(await status(visitor('POST', '/session', world.archivist))).toBe(401);
  expect(await status(visitor('POST', '/session', { email, password }))).toBe(200);
});

it('changes a password for who knows the current one', async () => {
  const { email, call, password: current } = world.archivist;
  expect(await status(call('PUT', '/profile/password', { current: 'a guess', password }))).toBe(401);
  expect(await status(call('PUT', '/profile/password', { current, password }))).toBe(200);
  expect(await status(call('GET', '/tokens'))).toBe(401);
  expect(await status(visitor('POST', '/session', { email, password }))).toBe(200);
});

it('answers alike for an address with and without an account, and throttles both', async () => {
  const answers = async (email) => {
    const all = [await visitor('POST', '/password-resets', { email })];
    for (let turn = 0; turn < 11; turn++) all.push(await visitor('POST', '/session', { email, password }));
    return all.map(({ status, body }) => [status, body]);
  };
  const known = await answers(world.admin.email);
  expect(known.map(([code]) => code)).toEqual([202, ...Array(10).fill(401), 429]);
  expect(await answers('nobody@example.org')).toEqual(known);
  expect(await status(visitor('POST', '/session', world.admin))).toBe(429);
  expect(await status(visitor('POST', '/session', world.registrar))).toBe(200);
});

it('refuses a change that another site’s page sends with the cookie', async () => {
  const from = (headers) => status(world.admin.call('POST', '/tokens', { label: 'x' }, headers));
  expect(await from({ origin: 'https://other.example' })).toBe(403);
  expect(await from({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await from({ origin: directory.origin })).toBe(201);
});

it('ends a token when it is revoked, and everything when the account is deactivated', async () => {
  const { call, id } = world.archivist;
  const [one, two] = [
    (await call('POST', '/tokens', { label: 'One' })).body,
    (await call('POST', '/tokens', { label: 'Two' })).body,
  ];
  const works = ({ secret }) =>
    status(caller(directory, { authorization: `Bearer ${secret}` })('GET', '/tokens'));
  expect(await status(world.neighbour.call('DELETE', `/tokens/${one.id}`))).toBe(404);
  await call('DELETE', `/tokens/${one.id}`);
  expect([await works(one), await works(two)]).toEqual([401, 200]);
  await world.registrar.call('PUT', `/accounts/${id}`, {
    role: 'archivist',
    institutionIds: [world.institutionId],
    active: false,
  });
  expect([
    await works(two),
    await status(call('GET', '/tokens')),
    await status(visitor('POST', '/session', world.archivist)),
  ]).toEqual([401, 401, 401]);
});

it('lets a registrar reach no account or right beyond their scope', async () => {
  const { registrar, admin, institutionId, foreignId, archivist } = world;
  const shared = await signUp(directory, 'archivist', { institutionIds: [foreignId] });
  const own = { role: 'archivist', institutionIds: [institutionId] };
  const statuses = [
    await registrar.call('POST', '/accounts', { email: 'a@example.org', role: 'admin' }),
    await registrar.call('POST', '/accounts', {
      email: 'a@example.org',
      role: 'registrar',
      countries: ['FR'],
      institutionIds: [institutionId],
    }),
    await registrar.call('POST', '/accounts', { ...own, email: admin.email }),
    await registrar.call('PUT', `/accounts/${archivist.id}`, {
      ...own,
      institutionIds: [institutionId, foreignId],
      active: true,
    }),
    await registrar.call('POST', '/accounts', { ...own, email: shared.email }),
    await registrar.call('POST', `/accounts/${shared.id}/link`),
    await admin.call('PUT', `/accounts/${admin.id}`, { role: 'admin', active: false }),
  ].map((answer) => answer.status);
  expect(statuses).toEqual([403, 403, 409, 403, 201, 403, 409]);
  expect((await registrar.call('GET', '/accounts')).body.items.map(({ role }) => role)).toEqual(
    Array(3).fill('archivist'),
  );
});

it('gives a regional registrar the institutions of that region', async () => {
  const { value } = (await directory.list({ q: 'Harbour' })).facets.region[0];
  const { call } = await signUp(directory, 'registrar', { regions: [value] });
  expect((await call('GET', '/desk/records/institution')).body.items.map(({ id }) => id)).toEqual([
    world.institutionId,
  ]);
  expect(await status(call('GET', `/desk/records/institution/${world.neighbourId}`))).toBe(403);
});
