import type { Routes } from './route';

const at = (path): Routes[string] => ['public', (world) => ({ path: path(world) })];

export const routes: Routes = {
  'GET /': 'public',
  'GET /healthz': 'public',
  'GET /livez': 'public',
  'GET /readyz': 'public',
  'GET /metrics': 'public',
  'GET /robots.txt': 'public',
  'GET /sitemap.xml': 'public',
  'GET /sitemap-:number(^\\d+).xml': at(() => '/sitemap-1.xml'),
  'GET /basemap/land/:level/:x/:y': at(() => '/basemap/land/0/0/0'),
  'GET /basemap/labels/:level/:x/:y': at(() => '/basemap/labels/0/0/0'),
  'GET /api/v1/institutions': 'public',
  'GET /api/v1/descriptions': 'public',
  'GET /api/v1/authorities': 'public',
  'GET /api/v1/map': at(() => '/api/v1/map?zoom=2'),
  'GET /api/v1/suggest': at(() => '/api/v1/suggest?q=a'),
  'GET /api/v1/towns': at(() => '/api/v1/towns?q=brest'),
  'GET /api/v1/institutions/:id': at((world) => `/api/v1/institutions/${world.institutionId}`),
  'GET /api/v1/descriptions/:id': at((world) => `/api/v1/descriptions/${world.descriptionId}`),
  'GET /api/v1/authorities/:id': at((world) => `/api/v1/authorities/${world.authorityId}`),
  'GET /api/v1/institutions/:id/hours': at((world) => `/api/v1/institutions/${world.institutionId}/hours`),
  'GET /api/v1/institutions/:id/hours.ics': at(
    (world) => `/api/v1/institutions/${world.institutionId}/hours.ics`,
  ),
  'GET /api/v1/institutions/:id/contact.vcf': at(
    (world) => `/api/v1/institutions/${world.institutionId}/contact.vcf`,
  ),
  'GET /institutions/:id': at((world) => `/institutions/${world.institutionId}`),
  'GET /descriptions/:id': at((world) => `/descriptions/${world.descriptionId}`),
  'GET /authorities/:id': at((world) => `/authorities/${world.authorityId}`),
  'GET /:lang': at(() => '/en/'),
  'GET /:lang/:kind/:id': at((world) => `/en/institutions/${world.institutionId}`),
  'GET /:lang/visit': at(() => '/en/visit'),
  'GET /:lang/about': at(() => '/en/about'),
  'GET /:lang/desk': at(() => '/en/desk'),
  'GET /:lang/desk/*': at(() => '/en/desk/queue'),
};
