import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { signUp } from '../support/accounts';
import { useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const server = createServer();
let issuer, login;
const directory = useDirectory({
  async env() {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    issuer = `http://127.0.0.1:${server.address().port}`;
    return { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'metroon', OIDC_CLIENT_SECRET: 'a test secret' };
  },
});
const visit = useBrowser(directory);

beforeAll(() => {
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'metroon',
        client_secret: 'a test secret',
        redirect_uris: [`${directory.origin}/api/v1/session/oidc/callback`],
      },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId, ...login }) }),
  });
  // The provider's own login form is not under test, so whoever `login` names is signed in at once.
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
    const grant = new provider.Grant({ accountId: login.email, clientId: 'metroon' });
    grant.addOIDCScope('openid email profile');
    await provider.interactionFinished(request, response, {
      login: { accountId: login.email },
      consent: { grantId: await grant.save() },
    });
  });
  return signUp(directory, 'admin', { email: 'admin@example.org' });
});
afterAll(() => void server.close().closeAllConnections());

it.each([
  ['Admin@example.org', true, 'admin'],
  ['admin@example.org', false, undefined],
  ['stranger@example.org', true, undefined],
])('signs in %s, verified: %s, as %s', async (email, verified, role) => {
  login = { email, email_verified: verified };
  const page = await visit('/api/v1/session/oidc?lang=fr');
  const { account } = await (await page.request.get(`${directory.origin}/api/v1/session`)).json();
  expect([page.url(), account?.role]).toEqual([
    `${directory.origin}/fr/desk${role ? '' : '?oidc=failed'}`,
    role,
  ]);
});

it('refuses an answer to a login that this browser did not start', async () => {
  const { headers } = await directory.fetch('/api/v1/session/oidc/callback?code=x&state=y');
  expect(headers.get('location')).toBe('/en/desk?oidc=failed');
});
