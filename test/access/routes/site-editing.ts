import type { Routes } from './route';

export const routes: Routes = {
  'POST /api/v1/desk/hours-preview': [
    'account',
    () => ({ body: { place: {}, closures: [], from: '2030-01-07', days: 7 } }),
  ],
  // No geocoder is set up here, which only those who may use it are told.
  'GET /api/v1/desk/geocode': ['account', () => ({ path: '/api/v1/desk/geocode?q=quay', status: 404 })],
};
