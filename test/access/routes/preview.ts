import { text } from '../world';
import type { Routes } from './route';

export const routes: Routes = {
  'GET /api/v1/desk/choices': 'account',
  'POST /api/v1/desk/previews/:kind': [
    'edit',
    ({ institutionId }) => ({
      path: '/api/v1/desk/previews/institution',
      body: { id: institutionId, record: { authorisedNames: [{ name: text('Unsaved') }], country: 'FR' } },
    }),
  ],
};
