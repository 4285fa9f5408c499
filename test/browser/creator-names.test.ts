import { makeWorld, text } from '../access/world';
import { visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);

it('keeps a new creator of an internal unit from the public, and says what is hidden', async () => {
  const { archivist, descriptionId, authorityId, edit } = await makeWorld(directory);
  await edit(archivist, 'description', descriptionId, (record) =>
    Object.assign(record, { internal: true, creators: [{ name: text('Pilots'), authorityId }] }),
  );
  const page = await visitAs(visit, archivist, `/en/desk/records/description/${descriptionId}`);
  await sees(page, 'Internal');
  await sees(page, /^The name comes from the authority record/);
  expect(await page.getByRole('link', { name: 'Public page' }).count()).toBe(0);

  await page.getByLabel('Find a creator').fill('Ada Quill');
  await page.getByRole('button', { name: 'Make a new record for' }).click();
  await sees(page, 'Linked to a record that is not public yet.');
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await sees(page, 'Saved. The public does not see this record.');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await directory.creators({ q: 'Quill' })).toEqual([]);

  await page.getByRole('link', { name: 'My records' }).first().click();
  await sees(page, 'Internal');
});
