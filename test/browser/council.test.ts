import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);

it('lets a council merge, undo, count and name its directory', async () => {
  await directory.import(`identifier,culture,name,street,city,country
GB-1,en,Port Archives,1 Quay Street,Hull,GB
GB-2,en,The Archive of the Port,9 Dock Road,Hull,GB
`);
  const page = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/duplicates');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();

  await follow('Compare');
  await page.getByRole('radio', { name: /GB-1/ }).check();
  await sees(page, '9 Dock Road');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press('Merge');
  await sees(page, /“The Archive of the Port” was merged into “Port Archives”/);
  expect(await directory.names()).toEqual(['Port Archives']);
  await press('Undo');
  await sees(page, 'Pairs to check: 1');
  expect(await accessibilityFaults(page)).toEqual([]);
  await follow('Compare');
  await press('Not a duplicate');
  await sees(page, 'No likely duplicates were found.');

  await page.getByText('Compare any two records').click();
  for (const [label, identifier] of [
    ['First record', 'GB-1'],
    ['Second record', 'GB-2'],
  ]) {
    await page.getByLabel(label).fill(identifier);
    await press(new RegExp(identifier));
  }
  await sees(page, '9 Dock Road');

  await follow('Statistics');
  await page.getByRole('row', { name: 'United Kingdom 2' }).waitFor();

  await follow('Settings');
  await page.getByLabel('Name of the directory').fill('Coastal archives');
  await press('Save', page.getByRole('region', { name: 'Name, languages and about page' }));
  await sees(page, 'Saved.');
  await page.getByLabel('Choose an image').setInputFiles({
    name: 'logo.png',
    mimeType: 'image/png',
    buffer: await page.locator('.brand svg').screenshot(),
  });
  await page.getByRole('img', { name: 'Logo' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  const phone = await visit('/en/about', PHONE);
  await phone.getByRole('link', { name: 'Statistics' }).click();
  await sees(phone, 'These figures count only what is published.');
  expect(await phone.title()).toBe('Statistics – Coastal archives');
  expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(375);
  expect(await accessibilityFaults(phone)).toEqual([]);
});
