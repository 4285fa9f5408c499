import { signUp, visitAs } from '../support/accounts';
import { sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { HOLDERS } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);

it('lets an admin remove the sample in the settings, and keeps real records', async () => {
  await directory.import(HOLDERS, { sample: true });
  await directory.import('identifier,culture,name,city,country\nFR-1,fr,Archives du val,Lyon,FR\n');
  const page = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/settings');
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Remove the sample data' }).click();
  await sees(page, 'The directory has no sample data.');
  expect(await directory.names()).toEqual(['Archives du val']);
});
