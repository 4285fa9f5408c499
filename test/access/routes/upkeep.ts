import { LinkService } from '@metroon/identity';
import type { Routes } from './route';

const FILE = Buffer.from('name,country\n');
const at = (step, body?): Routes[string] => [
  'oversee',
  async ({ registrar }) => ({
    path: `/api/v1/desk/uploads/${(await registrar.call('POST', '/desk/uploads?name=a.csv', FILE)).body.id}${step}`,
    body,
  }),
];

async function confirmation({ directory, neighbourId }) {
  const token = await directory
    .provider(LinkService)
    .issue({ query: directory.sql }, 'confirmation', neighbourId, 1);
  return { path: `/api/v1/confirmations/${token}` };
}

async function undoing({ directory, admin }) {
  await directory.import(`name,culture,country\nArchive ${crypto.randomUUID()},en,FR\n`);
  return { path: `/api/v1/desk/imports/${(await admin.call('GET', '/desk/imports')).body.items[0].id}/undo` };
}

export const routes: Routes = {
  'POST /api/v1/desk/uploads': ['registrar', () => ({ path: '/api/v1/desk/uploads?name=a.csv', body: FILE })],
  'GET /api/v1/desk/uploads/:id': at(''),
  'POST /api/v1/desk/uploads/:id/preview': at('/preview', {}),
  'POST /api/v1/desk/uploads/:id/run': at('/run', {}),
  'GET /api/v1/desk/uploads/:id/problems.csv': at('/problems.csv'),
  'GET /api/v1/desk/imports': 'registrar',
  'GET /api/v1/desk/imports/:id/undo': ['oversee', undoing],
  'POST /api/v1/desk/imports/:id/undo': ['oversee', undoing],
  'GET /api/v1/desk/todo': 'account',
  'GET /api/v1/desk/reminders': 'registrar',
  'POST /api/v1/desk/institutions/:id/confirmation': [
    'edit',
    ({ institutionId }) => ({ path: `/api/v1/desk/institutions/${institutionId}/confirmation` }),
  ],
  'GET /api/v1/desk/institutions/:id/dependants': [
    'oversee',
    ({ institutionId }) => ({ path: `/api/v1/desk/institutions/${institutionId}/dependants` }),
  ],
  'GET /api/v1/desk/reminders/preview': 'registrar',
  'POST /api/v1/desk/reminders': 'registrar',
  'GET /api/v1/confirmations/:token': ['public', confirmation],
  'POST /api/v1/confirmations/:token': ['public', confirmation],
};
