import { makeWorld, text } from '../access/world';
import { visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
let world;
beforeAll(async () => {
  world = await makeWorld(directory);
});

const unit = (title, parentId, more) =>
  world.create('description', { title: text(title), parentId, ...more });
const change = (id, fields) =>
  world.edit(world.admin, 'description', id, (record) => Object.assign(record, fields));
const open = (path) => visitAs(visit, world.archivist, `/en/desk${path}`);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

it('says what a restore makes public, and asks again if a colleague was quicker', async () => {
  const id = await unit('Patients', world.descriptionId);
  await unit('Case notes', id);
  await change(id, { title: text('Inmates'), internal: true });
  const page = await open(`/records/description/${id}/history`);
  await page.getByRole('heading', { name: 'Version 2 Internal' }).waitFor();
  await press(page, 'Restore');
  await sees(page, 'What is internal or private stays so.');
  await page.getByLabel('Also show the public').check();
  await sees(page, 'Units below it: 1');
  expect(await accessibilityFaults(page)).toEqual([]);

  await change(id, { title: text('Residents') });
  await press(page, 'Restore and make public');
  await sees(page, /Something has changed/);
  await page.getByRole('dialog').getByText('Residents').waitFor();
  expect(await directory.titles({ q: 'Patients' })).toEqual([]);
  await press(page, 'Restore and make public');
  await sees(page, 'Restored.');
  await page.getByRole('heading', { name: 'Version 4 Published' }).waitFor();
  await page.getByRole('heading', { name: 'Version 3 Internal' }).waitFor();
  expect(await directory.titles({ parent: id })).toEqual(['Case notes']);
});

it('asks before a move makes a unit public, keeps its reference, and leads back to a draft', async () => {
  const fonds = await unit('Court', null, { identifier: '99 J', holderId: world.institutionId });
  const sealed = await unit('Sealed', fonds, { identifier: '1', internal: true });
  await unit('Judgments', fonds, { identifier: '2' });
  await unit('Adoptions', sealed, { identifier: '1/1' });
  const page = await open(`/records/description/${sealed}`);
  await press(page, 'Move: Adoptions');
  await page.getByLabel('Find the unit to put it under').fill('Judgments');
  await page.getByRole('button', { name: /^Judgments/ }).click();
  await sees(page, 'This becomes public');
  await press(page, 'Move and make public');
  await sees(page, 'No records.');
  expect(await directory.unit('Adoptions')).toMatchObject({ referenceCode: 'FR-1 99 J/1/1' });

  await page.getByRole('link', { name: 'My records' }).click();
  await page.getByLabel('Name or identifier').fill('adopt');
  await sees(page, 'Harbour Archive › Court › Judgments');
  await page.getByRole('link', { name: 'Adoptions' }).click();
  await sees(page, 'Will be quoted as: FR-1 99 J/1/1');
  const saved = page.waitForResponse(
    (response) => response.request().method() === 'PUT' && /drafts/.test(response.url()),
  );
  await page.getByLabel(/^Reference code/).fill('2/5');
  await sees(page, 'Will be quoted as: FR-1 99 J/2/5');
  await saved;

  const otherDevice = await open('');
  await otherDevice.getByRole('link', { name: 'Adoptions' }).click();
  await sees(otherDevice, 'Will be quoted as: FR-1 99 J/2/5');
  await otherDevice.getByRole('link', { name: 'History of changes' }).click();
  await sees(otherDevice, '99 J/1/1');
  expect(await otherDevice.getByText('Reference kept after a move').count()).toBe(1);
});
