import { makeWorld, text } from '../access/world';
import { visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);

const person = (name) => ({ name: text(name), public: true, contacts: [] });
const site = (street) => ({ kind: 'visiting', street: text(street), contacts: [] });

it('names the items of a conflict, and gives no phone to a successor', async () => {
  const world = await makeWorld(directory);
  const { institutionId: id } = world;
  const colleague = (change) => world.edit(world.registrar, 'institution', id, change);
  await colleague((record) =>
    Object.assign(record, { sites: ['Quay', 'Hill', 'Moor'].map(site), contactPersons: [person('Ada')] }),
  );
  const page = await visitAs(visit, world.archivist, `/en/desk/records/institution/${id}`);
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).first().click();
  await page.locator('summary', { hasText: 'Contact area' }).first().click();
  const ada = page.getByRole('group', { name: 'Contact persons 1' });
  await press('Add: Telephone, fax, email', ada);
  await ada.getByLabel('Telephone', { exact: true }).fill('0117 496 0000');
  await page.getByRole('button', { name: /up: Location and address\(es\) 2/ }).click();

  await colleague((record) => {
    record.sites.reverse();
    record.contactPersons = [person('Bo')];
  });
  await press('Publish');
  const order = page.getByRole('group', { name: 'Location and address(es) › Order' });
  await order.waitFor();
  expect(await order.getByRole('listitem').allTextContents()).toEqual(
    ['Hill', 'Quay', 'Moor', 'Moor', 'Hill', 'Quay'].map((name) => expect.stringContaining(name)),
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await order.getByRole('radio', { name: /Your version/ }).check();
  await page
    .getByRole('group', { name: /Contact persons › .Ada/ })
    .getByRole('radio', { name: /Removed/ })
    .check();
  await press('Go on with these choices');
  await press('Publish');
  await sees(page, 'Your changes are published.');
  expect(await directory.record('Harbour')).toMatchObject({
    sites: ['Hill', 'Quay', 'Moor'].map(site),
    contactPersons: [person('Bo')],
  });
});
