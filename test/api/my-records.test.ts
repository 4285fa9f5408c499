import { makeWorld, text } from '../access/world';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
let world, seriesId, fileId;
beforeAll(async () => {
  world = await makeWorld(directory);
  const unit = (title, parentId, more) =>
    world.create('description', { title: text(title), parentId, ...more });
  seriesId = await unit('Accounts', world.descriptionId, { identifier: '9 J' });
  fileId = await unit('Ledger of tolls', seriesId, { identifier: '4' });
  await unit('Ledger of fines', seriesId, { internal: true });
  await unit('Ledger lent', await unit('Loan', seriesId, { holderId: world.neighbourId }));
});

const names = (lines) => lines.map(({ name }) => name.text);
const find = async (person, q) =>
  (await person.call('GET', `/desk/records/description?${new URLSearchParams({ q })}`)).body.items;

it('finds the units of every level that a person may edit, and says where they lie', async () => {
  const found = await find(world.archivist, 'ledger');
  expect(names(found)).toEqual(['Ledger of fines', 'Ledger of tolls']);
  expect(names(found[0].trail)).toEqual(['Harbour Archive', 'Dues', 'Accounts']);
  expect(names(await find(world.neighbour, 'ledger'))).toEqual(['Ledger lent']);
  expect(await find(world.foreignRegistrar, 'ledger')).toEqual([]);
  for (const person of [world.registrar, world.admin]) expect(await find(person, 'ledger')).toHaveLength(3);
});

it.each(['9 J/4', 'FR-1 9 j/4'])('finds a file by the reference %s', async (reference) => {
  expect(names(await find(world.archivist, reference))).toEqual(['Ledger of tolls']);
  expect(await find(world.neighbour, reference)).toEqual([]);
});

it("lists a person's own drafts, of stored and of new records", async () => {
  const { archivist, institutionId } = world;
  const save = (path, record) =>
    archivist.call('PUT', `/desk/drafts/${path}`, { version: 1, base: {}, record });
  await save(`description/${fileId}`, { title: text('Toll book') });
  await save(`description?parent=${seriesId}`, { title: text('Receipts') });
  await save(`authority?institution=${institutionId}`, {
    authorisedNames: [{ name: { original: 'en', texts: null } }],
  });
  expect((await archivist.call('GET', '/desk/drafts')).body.items).toMatchObject([
    { kind: 'authority', place: { institution: institutionId }, name: null },
    {
      kind: 'description',
      place: { parent: seriesId },
      name: { text: 'Receipts' },
      trail: [{}, {}, { id: seriesId }],
    },
    { kind: 'description', id: fileId, name: { text: 'Toll book' } },
  ]);
  expect((await world.admin.call('GET', '/desk/drafts')).body.items).toEqual([]);
});
