import { EnrolmentService } from '@metroon/identity';
import { caller, signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const PASSWORD = 'heather ledger lantern';
const INSTITUTIONS = `identifier,culture,name,city,region,country
GB-1,en,Port Archives,Hull,Yorkshire,GB
GB-2,en,Port Museum,Dover,Kent,GB
FR-1,en,Port Library,Brest,Bretagne,FR
`;

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const pathOf = (link) => new URL(link).pathname;

async function choosePassword(page, name?) {
  if (name) await page.getByLabel('Your name').fill(name);
  await page.getByLabel('New password').fill(PASSWORD);
  await press(page, 'Save and sign in');
  await page.getByRole('navigation', { name: 'Desk' }).waitFor();
}

async function signIn(page, email, password) {
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

describe('without mail', () => {
  const directory = useDirectory();
  const visit = useBrowser(directory);
  beforeAll(() => directory.import(INSTITUTIONS));

  it('lets the first admin invite a registrar, who invites an archivist and deactivates them', async () => {
    const setup = await directory.provider(EnrolmentService).setupPath('en');
    const admin = await visit(setup);
    await admin.getByLabel('Email address').fill('admin@example.org');
    expect(await accessibilityFaults(admin)).toEqual([]);
    await choosePassword(admin, 'Council');
    await follow(admin, 'People');
    await admin.getByLabel('Email address').fill('registrar@example.org');
    await admin.getByLabel('Role', { exact: true }).selectOption('Registrar');
    await admin.getByLabel('Add a country').selectOption('Ireland');
    await admin.getByLabel('Or only regions of a country').selectOption('United Kingdom');
    await admin.getByLabel('Add a region').selectOption('Yorkshire');
    await press(admin, 'Invite');
    await sees(admin, 'Registrar · Ireland · Yorkshire (United Kingdom)');
    await press(admin, 'Copy');
    await sees(admin, 'Copied');
    expect(await accessibilityFaults(admin)).toEqual([]);

    const registrar = await visit(pathOf(await admin.getByLabel('Link for registrar@').inputValue()));
    await choosePassword(registrar, 'Northern registry');
    await follow(registrar, 'People');
    await registrar.getByLabel('Email address').fill('archivist@example.org');
    await registrar.getByLabel('Add an institution').fill('port');
    await registrar.getByRole('button', { name: /^Port Archives/ }).waitFor();
    expect(await registrar.getByRole('button', { name: /^Port/ }).count()).toBe(1);
    await press(registrar, 'Port Archives GB-1');
    await press(registrar, 'Invite');

    const link = pathOf(await registrar.getByLabel('Link for archivist@').inputValue());
    const archivist = await visit(link, PHONE);
    await choosePassword(archivist, 'Reading room');
    await press(archivist, 'Menu');
    expect(await archivist.getByRole('link', { name: 'People' }).count()).toBe(0);
    await follow(archivist, 'My account');
    await sees(archivist, 'Archivist · Port Archives');
    expect(await accessibilityFaults(archivist)).toEqual([]);
    await (await visit(link)).getByRole('alert').waitFor();

    await press(registrar, 'Manage');
    await press(registrar, 'Deactivate');
    await sees(registrar, 'Deactivated');
    await archivist.reload();
    await archivist.getByRole('heading', { name: 'Sign in' }).waitFor();
  });

  it('finds a person in the list, and changes their institutions', async () => {
    const { id } = await directory.record('Port Library');
    const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
    const page = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/people');
    await page.getByLabel('Filter by name, role or place').fill('library');
    const person = page.locator('.desk-rows > li');
    await press(person, 'Manage');
    await person.getByLabel('Add an institution').fill('museum');
    await press(person, 'Port Museum GB-2');
    await press(person, 'Save');
    await sees(page, 'Saved.');
    expect((await archivist.call('GET', '/session')).body.account.institutions).toHaveLength(2);
    expect(new URL(page.url()).search).toBe('?q=library');
  });

  it('signs in from the public site, makes and revokes a token, and signs out', async () => {
    const { email, password } = await signUp(directory, 'registrar', { countries: ['FR'] });
    const page = await visit('/en/');
    await follow(page, 'Sign in');
    await signIn(page, email, 'not the password');
    await page.getByRole('alert').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await signIn(page, email, password);
    await follow(page, 'My account');
    await page.getByLabel('What the token is for').fill('Nightly import');
    await press(page, 'Create');
    const program = caller(directory, {
      authorization: `Bearer ${await page.getByLabel('Your new token').inputValue()}`,
    });
    expect((await program('GET', '/accounts')).status).toBe(200);
    await press(page, 'Revoke');
    await page.getByText('Nightly import').waitFor({ state: 'detached' });
    expect((await program('GET', '/accounts')).status).toBe(401);
    await press(page.getByRole('navigation', { name: 'Desk' }), 'Sign out');
    await page.waitForURL(/\/desk$/);
    await follow(page, 'Forgotten your password?');
    await sees(page, /^This directory sends no email/);
  });
});

describe('with mail', () => {
  const smtp = useSmtp();
  const directory = useDirectory({ env: smtp.env });
  const visit = useBrowser(directory);

  it('replaces a forgotten password', async () => {
    const { email } = await signUp(directory, 'admin');
    const page = await visit('/en/desk', PHONE);
    await follow(page, 'Forgotten your password?');
    await page.getByRole('heading', { name: 'Set a new password' }).waitFor();
    await page.getByLabel('Email address').fill(email);
    await press(page, 'Send me a link');
    await sees(page, /^If this address has an account/);
    const [path] = /\/en\/desk\/welcome\/[\w-]+/.exec((await smtp.mailTo(email)).text);
    await page.goto(directory.origin + path);
    await choosePassword(page);
    expect((await caller(directory)('POST', '/session', { email, password: PASSWORD })).status).toBeLessThan(
      300,
    );
  });
});
