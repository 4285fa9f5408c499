import type { Routes } from './route';

export const routes: Routes = {
  'GET /oai': ['public', () => ({ path: '/oai?verb=ListRecords&metadataPrefix=oai_dc' })],
  'POST /oai': ['public', () => ({ path: '/oai?verb=Identify' })],
  'GET /api/v1/changes': ['public', () => ({ path: '/api/v1/changes?limit=200' })],
};
