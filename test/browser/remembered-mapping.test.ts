import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
const FILE = 'name,city,country,email\nArchives du Port,Brest,FR,anne@example.org\n';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function upload() {
  const registrar = await signUp(directory, 'registrar', { countries: ['FR'] });
  const page = await visitAs(visit, registrar, '/en/desk/import');
  await page.getByLabel('File to import').setInputFiles(directory.file(FILE, 'list.csv'));
  return page;
}

it('a colleague is told that a column is still held back, and can release it', async () => {
  const first = await upload();
  await first.getByLabel('Field for email').selectOption('unmapped');
  await press(first, 'Update the preview');
  await press(first, 'Run the import');
  await sees(first, 'The import is finished.');

  const second = await upload();
  await sees(second, /were remembered/);
  await sees(second, 'Nothing has been changed yet.');
  expect(await second.getByLabel('Field for email').inputValue()).toBe('unmapped');
  expect(await accessibilityFaults(second)).toEqual([]);
  await press(second, 'Do not use them');
  await press(second, 'Update the preview');
  await sees(second, 'Nothing has been changed yet.');
  expect(await second.getByLabel('Field for email').inputValue()).toBe('email');
});
