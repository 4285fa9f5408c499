import { text } from '../world';
import type { Routes } from './route';

const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const kind = 'institution';

async function twins({ create }) {
  const make = async () => ({
    id: await create(kind, { authorisedNames: [{ name: text('Twin') }], country: 'FR' }),
    version: 1,
  });
  return { kind, kept: await make(), merged: await make() };
}

async function failedJob({ directory }) {
  const [{ id }] = await directory.sql(
    `INSERT INTO job (name, payload, failed_at, error) VALUES ('none', '{}', now(), '') RETURNING id`,
  );
  return `/api/v1/desk/failed-jobs/${id}`;
}

export const routes: Routes = {
  'GET /:lang/statistics': ['public', () => ({ path: '/en/statistics' })],
  'GET /api/v1/statistics': 'public',
  'GET /api/v1/statistics.csv': 'public',
  'GET /api/v1/desk/statistics': 'registrar',
  'GET /api/v1/desk/statistics.csv': 'registrar',

  'GET /api/v1/desk/duplicates': 'registrar',
  'POST /api/v1/desk/distinct-pairs': [
    'oversee',
    ({ institutionId, neighbourId }) => ({ body: { kind, ids: [institutionId, neighbourId] } }),
  ],
  'GET /api/v1/desk/distinct-pairs': 'registrar',
  'DELETE /api/v1/desk/distinct-pairs/:kind/:first/:second': [
    'oversee',
    ({ institutionId, neighbourId }) => ({
      path: `/api/v1/desk/distinct-pairs/${kind}/${institutionId}/${neighbourId}`,
    }),
  ],
  'GET /api/v1/desk/merges': 'registrar',
  'POST /api/v1/desk/merges': ['oversee', async (world) => ({ body: await twins(world) })],
  'DELETE /api/v1/desk/merges/:id': [
    'oversee',
    async (world) => {
      const { body } = await world.admin.call('POST', '/desk/merges', await twins(world));
      return { path: `/api/v1/desk/merges/${body.id}` };
    },
  ],

  'GET /api/v1/desk/failed-jobs': 'admin',
  'POST /api/v1/desk/failed-jobs/retry': 'admin',
  'POST /api/v1/desk/failed-jobs/:id/retry': [
    'admin',
    async (world) => ({ path: `${await failedJob(world)}/retry` }),
  ],
  'DELETE /api/v1/desk/failed-jobs/:id': ['admin', async (world) => ({ path: await failedJob(world) })],

  'GET /api/v1/site': 'public',
  'PUT /api/v1/site': ['admin', () => ({ body: { name: null, about: null, languages: ['en'] } })],
  'PUT /api/v1/site/logo': ['admin', () => ({ body: { content: PNG } })],
  'GET /api/v1/site/logo': [
    'public',
    async ({ admin }) => ({ path: (await admin.call('PUT', '/site/logo', { content: PNG })).body.logo }),
  ],
  'DELETE /api/v1/site/logo': 'admin',
  'GET /api/v1/desk/identifier-patterns': 'registrar',
  'PUT /api/v1/desk/identifier-patterns': ['oversee', () => ({ body: { country: 'FR', template: null } })],
  'GET /api/v1/desk/vocabularies/types': 'account',
  'POST /api/v1/desk/vocabularies/types': ['admin', () => ({ body: { label: text('Lighthouse archives') } })],
  'DELETE /api/v1/desk/vocabularies/types/:code': [
    'admin',
    async ({ admin }) => {
      await admin.call('POST', '/desk/vocabularies/types', { label: text('Passing') });
      return { path: '/api/v1/desk/vocabularies/types/passing' };
    },
  ],
  'PUT /api/v1/desk/vocabularies/types/:code': [
    'admin',
    () => ({ path: '/api/v1/desk/vocabularies/types/museum', body: { label: text('Museum') } }),
  ],
};
