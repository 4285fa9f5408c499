import type { Routes } from './route';

const grant = ({ institutionId }) => ({ role: 'archivist', institutionIds: [institutionId] });

const invitee = async (world) =>
  (
    await world.admin.call('POST', '/accounts', {
      ...grant(world),
      email: `${crypto.randomUUID()}@example.org`,
    })
  ).body;
const invitation = async (world) => `/api/v1/links/${(await invitee(world)).link.split('/').at(-1)}`;

export const routes: Routes = {
  'GET /api/v1/session': 'public',
  'POST /api/v1/session': ['public', ({ neighbour: { email, password } }) => ({ body: { email, password } })],
  'DELETE /api/v1/session': 'public',
  'GET /api/v1/session/oidc': ['public', () => ({ status: 404 })],
  'GET /api/v1/session/oidc/callback': ['public', () => ({ status: 404 })],
  'POST /api/v1/password-resets': ['public', () => ({ body: { email: 'nobody@example.org' } })],
  'GET /api/v1/links/:token': ['public', async (world) => ({ path: await invitation(world) })],
  'POST /api/v1/links/:token': [
    'public',
    async (world) => ({ path: await invitation(world), body: { password: 'long enough, this' } }),
  ],
  'GET /api/v1/accounts': 'registrar',
  'POST /api/v1/accounts': ['oversee', (world) => ({ body: { ...grant(world), email: 'new@example.org' } })],
  'PUT /api/v1/accounts/:id': [
    'oversee',
    async (world) => ({
      path: `/api/v1/accounts/${(await invitee(world)).account.id}`,
      body: { ...grant(world), active: false },
    }),
  ],
  'POST /api/v1/accounts/:id/link': [
    'oversee',
    ({ archivist }) => ({ path: `/api/v1/accounts/${archivist.id}/link` }),
  ],
  'GET /api/v1/accounts/:id/export': [
    'oversee',
    async (world) => ({ path: `/api/v1/accounts/${(await invitee(world)).account.id}/export` }),
  ],
  'DELETE /api/v1/accounts/:id': [
    'oversee',
    async (world) => ({ path: `/api/v1/accounts/${(await invitee(world)).account.id}` }),
  ],
  'PUT /api/v1/profile': ['account', () => ({ body: { name: 'Reading room', lang: 'en' } })],
  'PUT /api/v1/profile/password': [
    'account',
    () => ({ body: { current: '', password: 'short' }, status: 422 }),
  ],
  'POST /api/v1/session/code': ['public', () => ({ body: { code: '000000' }, status: 410 })],
  'GET /api/v1/profile/second-factor': 'account',
  'POST /api/v1/profile/second-factor': 'account',
  'POST /api/v1/profile/second-factor/confirmation': ['account', () => ({ body: {}, status: 400 })],
  'POST /api/v1/profile/second-factor/recovery-codes': [
    'account',
    () => ({ body: { code: '000000' }, status: 409 }),
  ],
  'POST /api/v1/profile/second-factor/removal': [
    'account',
    () => ({ body: { code: '000000' }, status: 409 }),
  ],
  'DELETE /api/v1/accounts/:id/second-factor': [
    'admin',
    async (world) => ({ path: `/api/v1/accounts/${(await invitee(world)).account.id}/second-factor` }),
  ],
  'PUT /api/v1/second-factor-requirement': ['admin', () => ({ body: { required: false } })],
  'GET /api/v1/tokens': 'account',
  'POST /api/v1/tokens': ['account', () => ({ body: { label: 'Script' } })],
  'DELETE /api/v1/tokens/:id': [
    'account',
    async ({ person }) => ({
      path: `/api/v1/tokens/${(await person.call('POST', '/tokens', { label: 'Old' })).body.id}`,
    }),
  ],
};
