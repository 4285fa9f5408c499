import { may, NO_SCOPE } from './policy';

const BREST = { countries: ['FR'], regions: ['FR-bretagne'], institutionIds: ['brest'] };

it.each([
  [{ role: 'admin' }, ['edit', 'oversee']],
  [{ role: 'registrar', countries: ['FR'] }, ['edit', 'oversee']],
  [{ role: 'registrar', regions: ['FR-bretagne'] }, ['edit', 'oversee']],
  [{ role: 'registrar', countries: ['DE'], institutionIds: ['brest'] }, []],
  [{ role: 'archivist', institutionIds: ['brest'] }, ['edit']],
  [{ role: 'archivist', institutionIds: ['lyon'], countries: ['FR'] }, []],
])('lets %j do %j with an institution in Brest', (grant, actions) => {
  expect(['edit', 'oversee'].filter((action) => may({ ...NO_SCOPE, ...grant }, action, BREST))).toEqual(
    actions,
  );
});

it('leaves what belongs to nobody to admins', () => {
  const roles = ['admin', 'registrar', 'archivist'];
  expect(roles.filter((role) => may({ ...BREST, role }, 'edit', NO_SCOPE))).toEqual(['admin']);
});
