import type { Routes } from './route';

const at = (path): Routes[string] => ['public', (world) => ({ path: `/api/v1/${path(world)}` })];

export const routes: Routes = {
  'GET /api/v1/export/institutions': at(() => 'export/institutions?format=csv'),
  'GET /api/v1/export/descriptions': at(() => 'export/descriptions?format=ead3'),
  'GET /api/v1/export/authorities': at(() => 'export/authorities?format=eac2'),
  'GET /api/v1/institutions/:id/export': at(
    (world) => `institutions/${world.institutionId}/export?format=eag`,
  ),
  'GET /api/v1/descriptions/:id/export': at(
    (world) => `descriptions/${world.descriptionId}/export?format=ead2002`,
  ),
  'GET /api/v1/authorities/:id/export': at(
    (world) => `authorities/${world.authorityId}/export?format=eac2010`,
  ),
};
