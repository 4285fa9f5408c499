import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { appCode } from '../support/second-factor';

const directory = useDirectory();
const visit = useBrowser(directory);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function setUpApp(page) {
  await press(page, 'Set up an authenticator app');
  const key = await page.locator('.secret-text').innerText();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel('Verification code').fill(appCode(key));
  await press(page, 'Turn on');
  await page.locator('.recovery-codes').waitFor();
  await page.waitForLoadState('networkidle');
  expect(await page.locator('.recovery-codes li').count()).toBe(10);
  await press(page, 'I have kept them');
  return key;
}

it('is set up and required by an admin, set up by a colleague, asked for, and reset', async () => {
  const admin = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/account');
  await setUpApp(admin);
  await sees(admin, 'It is on. Recovery codes left: 10.');
  const colleague = await signUp(directory, 'registrar', { countries: ['FR'] });
  await admin.getByRole('link', { name: 'People' }).click();
  await admin.getByLabel('Require it of everyone').check();
  await press(admin, 'Apply');
  await admin.getByRole('status').filter({ hasText: 'Saved' }).waitFor();

  const phone = await visitAs(visit, colleague, '/en/desk/people', PHONE);
  await sees(phone, /requires two-step sign-in/);
  const key = await setUpApp(phone);
  await phone.getByRole('heading', { name: 'People' }).waitFor();

  const laptop = await visit('/en/desk/account');
  await laptop.getByLabel('Email address').fill(colleague.email);
  await laptop.getByLabel('Password').fill(colleague.password);
  await press(laptop, 'Sign in');
  await laptop.getByLabel('Verification code').fill(appCode(key, 1));
  await press(laptop, 'Sign in');
  await laptop.getByRole('heading', { name: 'My account' }).waitFor();

  await admin.reload();
  admin.on('dialog', (dialog) => dialog.accept());
  await press(admin, 'Manage');
  await press(admin, 'Reset two-step sign-in');
  await admin.getByRole('status').filter({ hasText: 'Saved' }).waitFor();
  await laptop.reload();
  await laptop.getByRole('heading', { name: 'Sign in' }).waitFor();
});
