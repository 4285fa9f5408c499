import type { Routes } from './route';

/** The directory itself. It is on loopback, so the harvester refuses to call it. */
const settings = ({ directory, institutionId }) => ({
  name: 'Harbour',
  url: `${directory.origin}/oai`,
  institutionId,
});

const at = (step, bodyOf = undefined): Routes[string] => [
  'oversee',
  async (world) => {
    const { body } = await world.admin.call('POST', '/desk/sources', settings(world));
    return { path: `/api/v1/desk/sources/${body.id}${step}`, body: bodyOf?.(world) };
  },
];

export const routes: Routes = {
  'GET /api/v1/desk/sample': 'admin',
  'DELETE /api/v1/desk/sample': 'admin',
  'GET /api/v1/desk/sources': 'registrar',
  'POST /api/v1/desk/sources': ['oversee', (world) => ({ body: settings(world) })],
  'GET /api/v1/desk/sources/:id': at(''),
  'PUT /api/v1/desk/sources/:id': at('', settings),
  'POST /api/v1/desk/sources/:id/run': at('/run'),
  'DELETE /api/v1/desk/sources/:id': at(''),
};
