import { readFileSync } from 'node:fs';
import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
const FILE =
  'Nom;Qqq;Horaires\nArchives du Port;Brest;Du lundi au vendredi de 9h à 17h\nArchives du Moulin;Nantes;\n;Lyon;\n';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function download(page, text) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByText(text).click()]);
  return readFileSync(await file.path(), 'utf8');
}

it('a registrar imports a list, has an entry confirmed, and undoes the import', async () => {
  const registrar = await signUp(directory, 'registrar', { countries: ['FR'] });
  const page = await visitAs(visit, registrar, '/en/desk/import');
  await page.getByLabel('File to import').setInputFiles(directory.file(FILE, 'annuaire.csv'));
  await page.getByLabel('Field for Qqq').selectOption({ label: 'City' });
  await page.getByLabel('Country', { exact: true }).selectOption({ label: 'France' });
  await page.getByLabel('Language of the texts').selectOption({ label: 'French' });
  await page.getByText('More options').click();
  await page.getByLabel('Source system').fill('annuaire');
  await page.getByLabel('Encoding, if not Unicode').selectOption('windows-1252');
  await press(page, 'Update the preview');
  await page.locator('summary', { hasText: 'Archives du Port' }).click();
  await sees(page, 'Nothing has been changed yet.');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await download(page, 'Download the problem rows')).toContain('"The row has no name.","","Lyon"');
  await press(page, 'Run the import');
  await sees(page, 'The import is finished.');
  expect(await directory.names()).toEqual(['Archives du Moulin', 'Archives du Port']);
  expect(await directory.sql('SELECT source_name FROM import_run')).toEqual([{ source_name: 'annuaire' }]);

  await page.getByRole('link', { name: 'To do' }).click();
  await page.getByRole('link', { name: 'Unconfirmed for a year' }).click();
  await press(page, 'Preview the reminders');
  await press(page, 'Make the links');
  const [, link] = /Archives du Port.*\/fr(\/desk\/confirm\/[^"]+)/.exec(
    await download(page, 'Download the links'),
  );
  expect(await accessibilityFaults(page)).toEqual([]);

  const phone = await visit(`/en${link}`, PHONE);
  await sees(phone, '09:00–17:00');
  expect(await accessibilityFaults(phone)).toEqual([]);
  await phone.getByLabel('If not, what should change?').fill('We have a telephone now.');
  await press(phone, 'Send the correction');
  await sees(phone, 'Thank you. Your correction will be reviewed.');
  await press(phone, 'Yes, it is correct');
  await sees(phone, 'Thank you. The entry is confirmed.');

  await page.getByRole('link', { name: 'Import', exact: true }).click();
  await press(page, 'Undo');
  await press(page, 'Undo this import');
  await sees(page, /later edits were kept/);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await directory.names()).toEqual(['Archives du Port']);
});
