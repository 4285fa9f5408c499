import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { ead, HOLDERS } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);

it('a registrar confirms a presumed holder from the to-do list', async () => {
  await directory.import(HOLDERS);
  await directory.import(ead({ code: 'H', did: '<repository/>' }));
  expect((await directory.unit('Harbour')).inferredHolder).toBe(true);
  const registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
  const page = await visitAs(visit, registrar, '/en/desk/todo?list=fonds');
  await page.getByRole('link', { name: 'Harbour papers' }).click();
  const confirmed = page.getByLabel(/I have checked the holder/);
  await sees(page, 'Will be quoted as: H');
  await confirmed.check();
  await sees(page, 'Will be quoted as: GB-1 H');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await confirmed.waitFor({ state: 'detached' });
  expect((await directory.unit('Harbour')).inferredHolder).toBeUndefined();
});
