import { join } from 'node:path';
import { caller } from '../support/accounts';
import { run, serve, until } from '../support/command';
import { csv, Scratch } from '../support/scratch';

let scratch, data, server;
beforeAll(async () => {
  scratch = new Scratch();
  data = ['--data', join(scratch.path, 'data')];
  server = await serve(data);
  await run([
    'import',
    scratch.file(
      csv([
        ['identifier', 'name', 'country'],
        ['FR-1', 'Harbour', 'FR'],
        ['DE-1', 'Forest', 'DE'],
      ]),
    ),
    '--lang',
    'en',
    ...data,
  ]);
});
afterAll(async () => {
  await server?.stop();
  scratch.remove();
});

it('prints a link to create the admin at the first start', async () => {
  const token = await until(() => /\/en\/desk\/welcome\/(\S+)/.exec(server.output.stdout)?.[1]);
  expect((await caller(server)('GET', `/links/${token}`)).body.purpose).toBe('setup');
});

it('invites an archivist, whose token has their rights before they accept', async () => {
  const invitation = await run([
    'user',
    'invite',
    'a@example.org',
    '--role',
    'archivist',
    '--institution',
    'fr/1',
    ...data,
  ]);
  expect(invitation.stdout).toMatch(new RegExp(`^${server.origin}/en/desk/welcome/\\S+\\n$`));
  const { stdout } = await run(['token', 'create', 'A@example.org', ...data]);
  const call = caller(server, { authorization: `Bearer ${stdout.slice(0, -1)}` });
  const statuses = [];
  for (const { id } of (await call('GET', '/institutions?sort=name')).body.items) {
    const { body, headers } = await call('GET', `/institutions/${id}`);
    statuses.push(
      (await call('PUT', `/institutions/${id}`, body, { 'if-match': headers.get('etag') })).status,
    );
  }
  expect(statuses).toEqual([403, 200]);
});

it.each([
  [['user', 'invite', 'b@example.org', '--role', 'registrar'], 2, /--country/],
  [['user', 'invite', 'b@example.org', '--role', 'owner'], 2, /admin \| registrar/],
  [['user', 'invite', 'b@example.org', '--role', 'archivist', '--institution', 'XX-9'], 1, /XX-9/],
  [['token', 'create', 'b@example.org'], 1, /b@example\.org/],
])('explains %j', async (args, status, message) => {
  expect(await run([...args, ...data])).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('invites a deactivated archivist with the new institution alone, and says so', async () => {
  const invite = (...flags) => run(['user', 'invite', ...flags, ...data]);
  await invite('chief@example.org', '--role', 'admin');
  await invite('former@example.org', '--role', 'archivist', '--institution', 'FR-1');
  const { stdout } = await run(['token', 'create', 'chief@example.org', ...data]);
  const call = caller(server, { authorization: `Bearer ${stdout.trim()}` });
  const former = async () =>
    (await call('GET', '/accounts')).body.items.find(({ email }) => email === 'former@example.org');
  const account = await former();
  await call('PUT', `/accounts/${account.id}`, { ...account, active: false });
  const { stderr } = await invite('former@example.org', '--role', 'archivist', '--institution', 'DE-1');
  expect(stderr).toContain('was deactivated');
  expect((await former()).institutions.map(({ name }) => name.text)).toEqual(['Forest']);
});
