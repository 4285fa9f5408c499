import { Logger } from '@nestjs/common';
import { generateKeyPairSync, sign } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { caller, signUp } from '../support/accounts';
import { listenOnLoopback } from '../support/command';
import { useDirectory } from '../support/directory';
import { appCode, enrol } from '../support/second-factor';

const SECRET = 'the-client-secret';
const CODE = 'the-authorization-code';
const POST = 'client_secret_post';
const BASIC = 'client_secret_basic';
const email = 'admin@example.org';
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
let issuer, provider, logged;

function idToken() {
  const now = Math.floor(Date.now() / 1000);
  const claims = { iss: issuer, aud: 'metroon', sub: 'someone', iat: now, exp: now + 60, ...provider.claims };
  const signed = [{ alg: 'RS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

/** A provider that behaves as `provider` says. */
const server = createServer(async (request, response) => {
  const send = (body, status = 200) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  if (request.url === '/userinfo') return send({ sub: 'someone', ...provider.userInfo });
  if (request.url !== '/token')
    return send({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      userinfo_endpoint: `${issuer}/userinfo`,
      token_endpoint_auth_methods_supported: provider.lists,
    });
  const method = new URLSearchParams(await text(request)).get('client_secret') === SECRET ? POST : BASIC;
  provider.tried.push(method);
  if (method !== provider.takes)
    return send({ error: 'invalid_client', error_description: `${SECRET} is wrong for ${CODE}` }, 401);
  send({ access_token: 'the-access-token', token_type: 'Bearer', id_token: idToken() });
});
const directory = useDirectory({
  async env() {
    issuer = `http://127.0.0.1:${(await listenOnLoopback(server)).port}`;
    return { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'metroon', OIDC_CLIENT_SECRET: SECRET };
  },
});
beforeAll(async () => {
  await signUp(directory, 'admin', { email });
  Logger.overrideLogger({ log() {}, warn() {}, error: (line) => logged.push(line) });
});
afterAll(() => server.close().closeAllConnections());

const cookiesOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
const emailOf = async (cookie) => (await directory.get('/api/v1/session', { cookie })).account?.email;

async function signIn(behaviour, answer = `code=${CODE}`) {
  provider = {
    lists: [BASIC, POST],
    takes: POST,
    claims: { email, email_verified: true },
    tried: [],
    ...behaviour,
  };
  logged = [];
  const started = await directory.fetch('/api/v1/session/oidc');
  const state = new URL(started.headers.get('location')).searchParams.get('state');
  const finished = await directory.fetch(`/api/v1/session/oidc/callback?${answer}&state=${state}`, {
    cookie: cookiesOf(started),
  });
  return { location: finished.headers.get('location'), cookie: cookiesOf(finished) };
}

it.each([
  { claims: { email, xms_edov: true } },
  { claims: { email, xms_edov: '1' } },
  { claims: { email }, userInfo: { email, email_verified: true } },
])('trusts %j', async (behaviour) => {
  expect(await emailOf((await signIn(behaviour)).cookie)).toBe(email);
  expect(logged).toEqual([]);
});

it.each([
  [{ claims: { email }, userInfo: { email } }, 'neither "email_verified" nor "xms_edov"'],
  [{ claims: { email, xms_edov: false } }, '"xms_edov" is not true'],
  [{ claims: { email, xms_edov: true, email_verified: 'false' } }, '"email_verified" is not true'],
  [{ claims: { xms_edov: true }, userInfo: { email } }, 'neither'],
  [
    { claims: { email }, userInfo: { email: 'other@example.org', email_verified: true } },
    'No active account',
  ],
  [{ claims: { preferred_username: email, xms_edov: true } }, 'no "email"'],
  [{ claims: { email, email_verified: true, aud: 'another client' } }, '"aud"'],
  [{ takes: 'nothing' }, 'invalid_client'],
])('refuses %j, and logs why without a secret', async (behaviour, cause) => {
  const { location, cookie } = await signIn(behaviour);
  expect([location, await emailOf(cookie)]).toEqual(['/en/desk?oidc=failed', undefined]);
  expect(logged).toEqual([expect.stringContaining(cause)]);
  expect(logged[0]).not.toMatch(new RegExp(`${SECRET}|${CODE}|the-access-token|eyJ|${email}`));
});

it('logs a refusal by the provider, and an answer that nobody asked for', async () => {
  await signIn({}, 'error=access_denied');
  await directory.fetch('/api/v1/session/oidc/callback?code=unasked&state=unknown');
  expect(logged).toEqual([expect.stringContaining('access_denied'), expect.stringContaining('no cookie')]);
});

it.each([
  [[BASIC, POST], POST, [POST]],
  [[BASIC], BASIC, [BASIC]],
  [undefined, BASIC, [BASIC]],
  [[BASIC, POST], BASIC, [POST, BASIC]],
])('signs in where discovery lists %j and the client must use %s', async (lists, takes, tried) => {
  expect(await emailOf((await signIn({ lists, takes })).cookie)).toBe(email);
  expect(provider.tried).toEqual(tried);
});

it('opens no session until the code of a second factor is given', async () => {
  const person = await enrol(await signUp(directory, 'admin'));
  const { location, cookie } = await signIn({ claims: { email: person.email, email_verified: true } });
  expect([location, await emailOf(cookie)]).toEqual(['/en/desk?oidc=code', undefined]);
  const call = caller(directory, { cookie });
  const challenge = /metroon_challenge=([^;]+)/.exec(cookie)[1];
  expect((await call('POST', `/links/${challenge}`, { password: 'another long password' })).status).toBe(410);
  for (const code of ['', 'wrong']) expect((await call('POST', '/session/code', { code })).status).toBe(401);
  const answered = await call('POST', '/session/code', { code: appCode(person.key, 1) });
  expect(await emailOf(cookiesOf(answered))).toBe(person.email);
  expect((await call('POST', '/session/code', { code: person.recoveryCodes[0] })).status).toBe(410);
});
