import type { Routes } from './route';

const at = (path): Routes[string] => ['public', (world) => ({ path: `/reconcile${path(world)}` })];
const queries = { a: { query: 'Harbour Archive' }, b: { query: 'Valley Archive' }, c: { query: 'Pilots' } };
const properties = ['names', 'parent', 'street', 'latitude', 'longitude', 'email'].map((id) => ({ id }));

export const routes: Routes = {
  'GET /reconcile': at(({ institutionId, authorityId }) => {
    const extend = JSON.stringify({ ids: [institutionId, authorityId], properties });
    return `?${new URLSearchParams({ extend })}`;
  }),
  'POST /reconcile': ['public', () => ({ body: { queries } })],
  'GET /reconcile/suggest/entity': at(() => '/suggest/entity?prefix=arch'),
  'GET /reconcile/suggest/type': 'public',
  'GET /reconcile/suggest/property': 'public',
  'GET /reconcile/properties': 'public',
  'GET /reconcile/preview/:id': at(({ institutionId }) => `/preview/${institutionId}`),
  'GET /reconcile/entities/:id': at(({ authorityId }) => `/entities/${authorityId}`),
};
