import { signUp, visitAs } from '../support/accounts';
import { sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { dropNextAnswer } from '../support/lost-answer';
import { appCode } from '../support/second-factor';

const directory = useDirectory();
const visit = useBrowser(directory);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

it('still shows the recovery codes when the first answer is lost', async () => {
  const page = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/account');
  await press(page, 'Set up an authenticator app');
  await page.getByLabel('Verification code').fill(appCode(await page.locator('.secret-text').innerText()));
  await dropNextAnswer(page, /second-factor\/confirmation/);
  await press(page, 'Turn on');
  await sees(page, /cannot be reached/);
  await press(page, 'Turn on');
  await page.locator('.recovery-codes').waitFor();
  expect(await page.locator('.recovery-codes li').count()).toBe(10);
});

it('offers to sign in when a lost answer has used up an invitation', async () => {
  const admin = await signUp(directory, 'admin');
  const { body } = await admin.call('POST', '/accounts', { email: 'lost@example.org', role: 'admin' });
  const page = await visit(new URL(body.link).pathname);
  await page.getByLabel('Your name').fill('Reading room');
  await page.getByLabel('New password').fill('heather ledger lantern');
  await dropNextAnswer(page, /api\/v1\/links/);
  await press(page, 'Save and sign in');
  await sees(page, /cannot be reached/);
  await press(page, 'Save and sign in');
  await sees(page, /has been used/);
  expect(await page.getByRole('main').getByRole('link', { name: 'Sign in' }).count()).toBe(1);
});
