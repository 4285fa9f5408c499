import { once } from 'node:events';
import { request } from 'node:http';
import { caller } from '../support/accounts';
import { run, serve, until } from '../support/command';
import { sqlAt } from '../support/postgres';
import { sharedPostgres } from '../support/shared-postgres';

const PASSWORD = 'a long enough password';
let postgres, env, server;
beforeAll(async () => {
  postgres = await sharedPostgres();
  env = { DATABASE_URL: await postgres.createDatabase(), PUBLIC_URL: 'https://archives.example.org' };
  server = await serve([], { env: { ...env, TRUSTED_PROXIES: '127.0.0.1' } });
});
afterAll(async () => {
  await server?.stop();
  await postgres.dropDatabase(env.DATABASE_URL);
});

const get = (path, headers?) => fetch(server.origin + path, { headers, redirect: 'manual' });
const lines = () =>
  server.output.stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const lineOf = ({ headers }) =>
  until(() => lines().find(({ requestId }) => requestId === headers.get('x-request-id')));
const PROXIED = {
  'x-forwarded-for': '203.0.113.9',
  'x-forwarded-proto': 'https',
  'x-forwarded-host': 'archives.example.org',
};

it('logs each request under its id, and no secret of an address, a header or a body', async () => {
  const link = await until(() => /welcome\/(\S+)/.exec(server.output.stdout)?.[1]);
  await get(`/en/desk/welcome/${link}`);
  const welcome = await caller(server, PROXIED)('POST', `/links/${link}`, {
    email: 'admin@example.org',
    password: PASSWORD,
  });
  const [cookie] = welcome.headers.get('set-cookie').split(';');
  const token = await caller(server, { cookie })('POST', '/tokens', { label: 'Script' });
  const search = await get('/api/v1/institutions?q=grandmother', {
    'x-request-id': 'from-the-proxy',
    authorization: `Bearer ${token.body.secret}`,
  });
  expect(await lineOf(token)).toMatchObject({
    level: 'info',
    method: 'POST',
    status: 201,
    accountId: welcome.body.account.id,
  });
  expect(await lineOf(search)).toMatchObject({ requestId: 'from-the-proxy', route: '/api/v1/institutions' });
  expect((await get('/livez', { 'x-request-id': '"} forged' })).headers.get('x-request-id')).toMatch(
    /^[\da-f-]{36}$/,
  );
  const secrets = [
    link,
    PASSWORD,
    cookie.split('=')[1],
    token.body.secret,
    'grandmother',
    'admin@',
    new URL(env.DATABASE_URL).password,
  ];
  expect(secrets.filter((secret) => server.output.stderr.includes(secret))).toEqual([]);
});

it('logs the cause of a failure without the values of its query, and shows the client neither', async () => {
  await sqlAt(env.DATABASE_URL, 'ALTER TABLE account RENAME password_hash TO hidden');
  const answer = await caller(server)('POST', '/session', {
    email: 'someone@example.org',
    password: PASSWORD,
  });
  await sqlAt(env.DATABASE_URL, 'ALTER TABLE account RENAME hidden TO password_hash');
  expect(await lineOf(answer)).toMatchObject({
    level: 'error',
    status: 500,
    error: { message: expect.stringContaining('password_hash') },
  });
  expect(server.output.stderr + JSON.stringify(answer.body)).not.toContain('someone@');
  expect(answer.body.detail).not.toContain('password_hash');
});

it('goes by its public address behind a proxy', async () => {
  const page = await (await get('/en/about', { ...PROXIED, 'x-forwarded-host': 'other.example' })).text();
  expect(page).toContain('rel="canonical" href="https://archives.example.org/en/about"');
  const signIn = (origin) =>
    caller(server, { ...PROXIED, origin })('POST', '/session', {
      email: 'admin@example.org',
      password: PASSWORD,
    });
  expect((await signIn(env.PUBLIC_URL)).headers.get('set-cookie')).toMatch(/; Secure/);
  expect((await signIn('https://other.example')).status).toBe(403);
});

it('counts requests by route for Prometheus, and tells nobody through a proxy', async () => {
  for (const id of ['one', 'two']) await get(`/api/v1/authorities/${id}`);
  const metrics = await (await get('/metrics')).text();
  expect(metrics).toContain(
    'metroon_http_request_duration_seconds_count{method="GET",route="/api/v1/authorities/:id",status="404"} 2',
  );
  expect(metrics).toMatch(/^metroon_database_up 1$/m);
  expect(metrics).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect((await get('/metrics', PROXIED)).status).toBe(403);
});

it('stays alive but is not ready while the database is away', async () => {
  const name = new URL(env.DATABASE_URL).pathname.slice(1);
  await sqlAt(postgres.url, `ALTER DATABASE ${name} CONNECTION LIMIT 0`);
  await until(
    async () =>
      (
        await sqlAt(
          postgres.url,
          'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1',
          [name],
        )
      ).length === 0,
  );
  const statuses = [(await get('/livez')).status, (await get('/readyz')).status];
  const metrics = await (await get('/metrics')).text();
  await sqlAt(postgres.url, `ALTER DATABASE ${name} CONNECTION LIMIT -1`);
  expect([statuses, /^metroon_database_up (\d)$/m.exec(metrics)[1]]).toEqual([[200, 503], '0']);
  await until(async () => (await get('/readyz')).ok);
});

/** A request whose body is still on its way. */
async function halfSent({ origin }) {
  const sending = request(`${origin}/api/v1/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', expect: '100-continue' },
  });
  sending.flushHeaders();
  await once(sending, 'continue');
  sending.write('{"email": "admin@example.org", ');
  return sending;
}

it('finishes the requests under way when it is asked to stop, and takes no more', async () => {
  const sending = await halfSent(server);
  const stopped = server.stop();
  await until(() => server.output.stderr.includes('Stopping'));
  await expect(get('/livez')).rejects.toThrow('fetch failed');
  const [answer] = await once(sending.end(`"password": "${PASSWORD}"}`), 'response');
  expect([answer.resume().statusCode, answer.headers.connection, (await stopped).status]).toEqual([
    200,
    'close',
    0,
  ]);
});

it('is held up neither by a client that never ends nor by a log that nobody reads', async () => {
  server = await serve([], {
    env: { ...env, SHUTDOWN_SECONDS: '0.2', METRICS_TOKEN: 'for-prometheus', LOG_LEVEL: 'debug' },
  });
  const statuses = [
    (await get('/metrics')).status,
    (await get('/metrics', { ...PROXIED, authorization: 'Bearer for-prometheus' })).status,
  ];
  server.child.stderr.pause();
  for (let count = 0; count < 1500; count++)
    await (await get('/livez', { 'x-request-id': 'x'.repeat(100) })).text();
  const cut = once(await halfSent(server), 'error');
  server.child.kill();
  const [[status], [{ code }]] = await Promise.all([once(server.child, 'exit'), cut]);
  server.child.stderr.resume();
  expect([statuses, status, code]).toEqual([[403, 200], 0, 'ECONNRESET']);
});

it('refuses a wrong setting before it starts anything', async () => {
  expect(await run(['serve', '--data', '/nonexistent'], { env: { TRUSTED_PROXIES: 'true' } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^TRUSTED_PROXIES=true is not valid.*\n$/),
  });
});
