import type { Routes } from './route';

export const routes: Routes = {
  'GET /:lang/print/directory': ['public', () => ({ path: '/en/print/directory' })],
  'GET /:lang/print/descriptions/:id': [
    'public',
    (world) => ({ path: `/en/print/descriptions/${world.descriptionId}` }),
  ],
  'GET /:lang/embed/map': ['public', () => ({ path: '/en/embed/map' })],
  'GET /:lang/embed/hours/:id': ['public', (world) => ({ path: `/en/embed/hours/${world.institutionId}` })],
};
