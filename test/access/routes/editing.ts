import { text } from '../world';
import type { Routes } from './route';

const fonds = ({ institutionId }) => ({ title: text('Minutes'), holderId: institutionId });
const named = { authorisedNames: [{ name: text('Guild') }], country: 'FR' };
const own = ({ institutionId }) => `/api/v1/desk/records/institution/${institutionId}`;
const draft = ({ institutionId }) => `/api/v1/desk/drafts/institution/${institutionId}`;
const newDraft = ({ institutionId }) => `/api/v1/desk/drafts/description?institution=${institutionId}`;

const resource = (plural, kind, record, ruleToMake): Routes => {
  const request = async (world, id) => {
    const response = await world.directory.fetch(`/api/v1/${plural}/${id}`);
    return {
      path: `/api/v1/${plural}/${id}`,
      body: await response.json(),
      headers: { 'if-match': response.headers.get('etag') },
    };
  };
  return {
    [`POST /api/v1/${plural}`]: [
      ruleToMake,
      (world) => ({ body: { ...record(world), maintainerId: world.institutionId } }),
    ],
    [`PUT /api/v1/${plural}/:id`]: ['edit', (world) => request(world, world[`${kind}Id`])],
    [`DELETE /api/v1/${plural}/:id`]: [
      ruleToMake,
      async (world) => ({
        ...(await request(world, await world.create(kind, record(world)))),
        body: undefined,
      }),
    ],
  };
};

export const routes: Routes = {
  ...resource('institutions', 'institution', () => named, 'oversee'),
  ...resource('descriptions', 'description', fonds, 'edit'),
  ...resource('authorities', 'authority', () => named, 'edit'),
  'GET /api/v1/desk/records/:kind': [
    'edit',
    ({ institutionId }) => ({ path: `/api/v1/desk/records/description?institution=${institutionId}` }),
  ],
  'GET /api/v1/desk/records/:kind/:id': ['edit', (world) => ({ path: own(world) })],
  'POST /api/v1/desk/records/:kind': [
    'edit',
    (world) => ({ path: '/api/v1/desk/records/description', body: { record: fonds(world) } }),
  ],
  'POST /api/v1/desk/creator-names': [
    'edit',
    ({ institutionId }) => ({ body: { name: text('Lock keepers'), maintainerId: institutionId } }),
  ],
  'PUT /api/v1/desk/records/:kind/:id': [
    'edit',
    async (world) => ({ path: own(world), body: await world.latest('institution', world.institutionId) }),
  ],
  'DELETE /api/v1/desk/records/:kind/:id': [
    'edit',
    async (world) => ({
      path: `/api/v1/desk/records/description/${await world.create('description', fonds(world))}?version=1`,
    }),
  ],
  'GET /api/v1/desk/records/:kind/:id/history': ['edit', (world) => ({ path: `${own(world)}/history` })],
  'POST /api/v1/desk/records/:kind/:id/restore': [
    'edit',
    (world) => ({ path: `${own(world)}/restore`, body: { version: 1 } }),
  ],
  'PUT /api/v1/desk/drafts/:kind/:id': [
    'edit',
    (world) => ({ path: draft(world), body: { version: 1, base: {}, record: {} } }),
  ],
  'DELETE /api/v1/desk/drafts/:kind/:id': ['account', (world) => ({ path: draft(world) })],
  'GET /api/v1/desk/drafts/:kind': ['account', (world) => ({ path: newDraft(world) })],
  'PUT /api/v1/desk/drafts/:kind': [
    'edit',
    (world) => ({ path: newDraft(world), body: { version: 0, base: {}, record: {} } }),
  ],
  'DELETE /api/v1/desk/drafts/:kind': ['account', (world) => ({ path: newDraft(world) })],
  'POST /api/v1/suggestions': [
    'public',
    () => ({ body: { type: 'missing', institution: 'Mill Archive', country: 'FR' } }),
  ],
  'GET /api/v1/desk/proposals': 'account',
  'POST /api/v1/desk/proposals/:id/decision': [
    'oversee',
    async ({ visitor, admin, institutionId }) => {
      await visitor.call('POST', '/suggestions', {
        type: 'correction',
        kind: 'institution',
        recordId: institutionId,
        message: 'Moved',
      });
      const { id } = (await admin.call('GET', '/desk/proposals')).body.items.at(-1);
      return { path: `/api/v1/desk/proposals/${id}/decision`, body: { approve: true } };
    },
  ],
  'GET /api/v1/desk/review-rules': 'registrar',
  'PUT /api/v1/desk/review-rules': [
    'oversee',
    () => ({ body: { scope: 'country', value: 'FR', review: false } }),
  ],
};
