import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { ead } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);
let registrar;

beforeAll(async () => {
  await directory.import(`identifier,culture,name,city,country,history
GB-1,en,Port Archives,Hull,GB,Founded in 1890 by the dock company.
GB-2,en,Moor Archives,Beverley,GB,
GB-3,en,Fen Archives,Ely,GB,
`);
  await directory.import(ead({ title: 'Dock ledgers', code: 'DH' }));
  registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
});

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const item = (page, name) => page.getByRole('article', { name });

it('returns an archivist’s change with a comment, and approves the next', async () => {
  const { id } = await directory.record('Port Archives');
  const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  const published = async () => (await directory.record('Port Archives')).history.texts.en;
  const submit = async (texts) => {
    const path = `/desk/records/institution/${id}`;
    const { record, version } = (await archivist.call('GET', path)).body;
    const history = { original: 'en', texts };
    return (await archivist.call('PUT', path, { version, record: { ...record, history } })).body.outcome;
  };

  const desk = await visitAs(visit, registrar, '/en/desk/queue');
  await follow(desk, 'Rules');
  await desk.getByLabel('For a country').selectOption('United Kingdom');
  await press(desk, 'Add');
  expect(await desk.getByRole('combobox', { name: 'United Kingdom' }).inputValue()).toBe('true');
  expect(await accessibilityFaults(desk)).toEqual([]);

  expect(await submit({ en: 'Founded in 1980 by the dock company.', fr: 'Fondées en 1980.' })).toBe(
    'submitted',
  );
  await follow(desk, 'Waiting');
  await sees(desk, 'History of the institution with archival holdings (French)');
  expect(await desk.locator('del, ins').allTextContents()).toEqual(['1890', '1980']);
  expect(await accessibilityFaults(desk)).toEqual([]);
  await press(desk, 'Return');
  await sees(desk, 'Write a comment that says why.');
  await desk.getByLabel('Comment').fill('Is the year <right>?');
  await press(desk, 'Return');
  await sees(desk, 'Nothing is waiting for review.');

  const own = await visitAs(visit, archivist, '/en/desk/queue?state=closed', PHONE);
  await sees(own, 'Is the year <right>?');
  expect(await submit({ en: 'Founded in 1891 by the dock company.' })).toBe('submitted');
  await follow(own, 'Waiting');
  await sees(own, 'Waiting for a registrar');
  expect(await own.getByRole('button', { name: 'Approve' }).count()).toBe(0);
  expect(await published()).toContain('1890');

  await desk.reload();
  await press(desk, 'Approve');
  await sees(desk, 'Nothing is waiting for review.');
  expect(await published()).toContain('1891');
});

it('lets a visitor claim an entry, and edit it once a registrar agrees', async () => {
  const page = await visit((await directory.record('Moor Archives')).url, PHONE);
  await follow(page, 'Do you work here? Claim this entry');
  await page.getByLabel('What is your role there?').fill('I run the reading room.');
  await page.getByLabel('Your name').fill('Reading room');
  await page.getByLabel('Email address').fill('moor@example.org');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Send');
  await sees(page, 'Thank you. A registrar will look at it.');
  const emails = async () => (await registrar.call('GET', '/accounts')).body.items.map(({ email }) => email);
  expect(await emails()).not.toContain('moor@example.org');

  const desk = await visitAs(visit, registrar, '/en/desk/queue');
  await sees(desk, 'I run the reading room.');
  await press(item(desk, 'Moor Archives'), 'Approve');
  const link = await desk.getByLabel('Link for moor@example.org').inputValue();

  await page.goto(directory.origin + new URL(link).pathname);
  await page.getByLabel('Your name').fill('Reading room');
  await page.getByLabel('New password').fill('heather ledger lantern');
  await press(page, 'Save and sign in');
  await page.waitForURL(/\/desk\/?$/);
  await press(page, 'Menu');
  await follow(page, 'My account');
  await sees(page, 'Archivist · Moor Archives');
});

it('publishes an institution that a visitor did not find', async () => {
  const page = await visit('/en/?q=lighthouse');
  await follow(page, 'Propose a missing institution');
  await page.getByLabel('Name of the institution').fill('Lighthouse Archives');
  await page.getByLabel('Country').selectOption('United Kingdom');
  await page.getByLabel('Website').fill('lighthouse.example.org');
  await press(page, 'Send');
  await sees(page, /^Thank you/);
  expect(await directory.names({ q: 'lighthouse' })).toEqual([]);

  const desk = await visitAs(visit, registrar, '/en/desk/queue');
  await press(item(desk, 'Lighthouse Archives'), 'Approve');
  await sees(desk, 'Approved · Lighthouse Archives');
  expect(await directory.names({ q: 'lighthouse' })).toEqual(['Lighthouse Archives']);
});

it('takes a correction to a fonds from a visitor who gives no name', async () => {
  const page = await visit((await directory.units({ q: 'ledgers' }))[0].url);
  await follow(page, 'Suggest a correction');
  await page.getByLabel('What should be corrected?').fill('The ledgers end in 1930.');
  await press(page, 'Send');
  await sees(page, /^Thank you/);

  const desk = await visitAs(visit, await signUp(directory, 'admin'), '/en/desk/queue');
  await sees(desk, /^A visitor/);
  await press(item(desk, 'Dock ledgers'), 'Mark as done');
  await sees(desk, 'Approved · Dock ledgers');
  await follow(desk, 'Decided');
  await sees(desk, 'The ledgers end in 1930.');
});
