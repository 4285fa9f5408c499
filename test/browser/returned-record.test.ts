import { makeWorld } from '../access/world';
import { visitAs } from '../support/accounts';
import { useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);

it('opens a returned new unit again, and submits it in its place', async () => {
  const { archivist, registrar, descriptionId: parentId } = await makeWorld(directory);
  const decide = async (decision) => {
    const [{ id }] = (await registrar.call('GET', '/desk/proposals')).body.items;
    await registrar.call('POST', `/desk/proposals/${id}/decision`, decision);
  };
  await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
  await archivist.call('POST', '/descriptions', { title: 'Ledgr', parentId }, { 'accept-language': 'en' });
  await decide({ approve: false, comment: 'Check the title' });

  const page = await visitAs(visit, archivist, '/en/desk/queue?state=closed');
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await page.locator('[value="Ledgr"]').fill('Ledger');
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'POST'),
    page.getByRole('button', { name: 'Submit for review' }).click(),
  ]);
  await decide({ approve: true });
  expect(await directory.titles({ parent: parentId })).toEqual(['Ledger']);
});
