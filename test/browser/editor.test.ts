import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
let admin, archivist, id, path;

const text = (en, others = {}) => ({ original: 'en', texts: { en, ...others } });
const create = async (kind, record, more = {}) =>
  (await admin.call('POST', `/desk/records/${kind}`, { record, ...more })).body.id;
const stored = async (kind, recordId) => (await admin.call('GET', `/desk/records/${kind}/${recordId}`)).body;
const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const unfold = (page, title) => page.locator('summary', { hasText: title }).first().click();
const nameField = (page, language = 'English') => page.getByLabel(`Authorised form(s) of name (${language})`);

async function publish(page) {
  await press(page, 'Publish');
  await sees(page, 'Your changes are published.');
}

beforeAll(async () => void (admin = await signUp(directory, 'admin')));
beforeEach(async () => {
  id = await create('institution', {
    country: 'GB',
    authorisedNames: [{ name: text('Harbour Archive', { fr: 'Archives du port' }) }],
    sites: [{ kind: 'visiting', city: text('Bristol'), contacts: [] }],
  });
  archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  path = `/en/desk/records/institution/${id}`;
});

it('edits, previews and publishes an entry, flags its translation and restores it', async () => {
  const page = await visitAs(visit, archivist, '/en/desk');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'Edit the entry' }).click();
  await nameField(page).fill('Docks Archive');
  await unfold(page, 'Contact area');
  await press(page, 'Add: Telephone, fax, email');
  await page.getByLabel('Telephone', { exact: true }).fill('0117 496 0000');
  await page.getByLabel('Shown to the public').uncheck();
  await press(page, 'Add: Contact persons');
  await sees(page, 'Partial');
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Preview');
  const preview = page.frameLocator('iframe');
  await preview.getByRole('heading', { name: 'Docks Archive' }).waitFor();
  expect(await preview.locator('main').textContent()).not.toContain('0117');
  expect((await stored('institution', id)).version).toBe(1);
  await publish(page);
  expect((await stored('institution', id)).record.contactPersons).toEqual([]);

  await press(page, 'It is still right');
  await publish(page);
  expect((await stored('institution', id)).record.authorisedNames[0].name.outdated).toBeUndefined();

  await page.getByRole('link', { name: 'History of changes' }).click();
  await page.getByRole('region', { name: 'Version 1' }).getByRole('button', { name: 'Restore' }).click();
  await press(page, 'Restore this version');
  await page.getByRole('region', { name: 'Version 4' }).waitFor();
  expect((await stored('institution', id)).name.text).toBe('Harbour Archive');
});

it('keeps a draft through a lost connection and an expired login, on a phone', async () => {
  const page = await visitAs(visit, archivist, path, PHONE);
  await page.context().setOffline(true);
  await nameField(page).fill('Offline Archive');
  await sees(page, 'Draft kept on this device');
  await page.context().clearCookies();
  await page.context().setOffline(false);
  await press(page, 'Sign in');
  await page.getByLabel('Email address').fill(archivist.email);
  await page.getByLabel('Password').fill(archivist.password);
  await page.keyboard.press('Enter');
  await sees(page, 'Draft saved');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  const elsewhere = await visitAs(visit, archivist, path);
  expect(await nameField(elsewhere).inputValue()).toBe('Offline Archive');
});

it('shows the second of two editors each conflict, and keeps all other changes', async () => {
  const page = await visitAs(visit, archivist, path);
  await nameField(page).fill('My name');
  await page.getByLabel('Postcode').fill('BS1 4RN');
  const { record, version } = await stored('institution', id);
  record.authorisedNames[0].name.texts.en = 'Their name';
  await admin.call('PUT', `/desk/records/institution/${id}`, {
    version,
    record: { ...record, history: text('Founded') },
  });
  await press(page, 'Publish');
  await page.getByRole('radio', { name: /Their name/ }).check();
  expect(await page.getByRole('radio').count()).toBe(2);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Go on with these choices');
  await publish(page);
  expect(await stored('institution', id)).toMatchObject({
    name: { text: 'Their name' },
    record: { history: text('Founded'), sites: [{ postalCode: 'BS1 4RN' }] },
  });
});

it('gives a returned submission back with its comment', async () => {
  await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
  const page = await visitAs(visit, archivist, path);
  await nameField(page).fill('Harbor Archive');
  await press(page, 'Submit for review');
  await sees(page, /waiting for review/);
  const [proposal] = (await admin.call('GET', '/desk/proposals?state=open')).body.items;
  await admin.call('POST', `/desk/proposals/${proposal.id}/decision`, {
    approve: false,
    comment: 'Check the spelling',
  });
  await page.reload();
  await sees(page, 'Check the spelling');
  expect(await nameField(page).inputValue()).toBe('Harbor Archive');
});

it('goes on from a submission that waits, asks where it was overtaken, and withdraws it', async () => {
  await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
  const page = await visitAs(visit, archivist, path);
  const submit = async (outcome = 'Sent for review.') => {
    await press(page, 'Submit for review');
    await sees(page, outcome);
    const { items } = (await archivist.call('GET', '/desk/proposals?state=open')).body;
    return items.map(({ changes }) => changes.map(({ after }) => after));
  };
  await page.getByLabel('Town (English)').fill('Avonmouth');
  await page.getByLabel('Postcode').fill('BS1');
  await submit();
  await page.reload();
  await sees(page, /They are included below/);
  expect(await page.getByLabel('Postcode').inputValue()).toBe('BS1');
  await page.getByLabel('Town (English)').fill('Bristol');
  const [changed, ...others] = await submit();
  expect([changed.includes('BS1'), changed.includes('Avonmouth'), others]).toEqual([true, false, []]);

  const { record, version } = await stored('institution', id);
  record.sites[0].postalCode = 'BS2';
  await admin.call('PUT', `/desk/records/institution/${id}`, { version, record });
  await page.reload();
  await page.getByRole('radio', { name: /BS2/ }).check();
  await press(page, 'Go on with these choices');
  expect(await submit('Nothing has changed.')).toEqual([]);
});

it('asks a stale tab before it replaces a newer submission, of a change or of a new record', async () => {
  await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
  async function submit(page, label, value) {
    await page.getByLabel(label).fill(value);
    await press(page, 'Submit for review');
  }
  async function clash(newer, label) {
    const stale = await visitAs(visit, archivist, newer.url().replace(directory.origin, ''));
    await submit(newer, label, 'Newer');
    await sees(newer, 'Sent for review.');
    await submit(stale, label, 'Older');
    await stale.getByRole('radio', { name: /Newer/ }).waitFor();
    await stale.getByRole('radio', { name: /Older/ }).check();
    await press(stale, 'Go on with these choices');
    await press(stale, 'Submit for review');
    await sees(stale, 'Sent for review.');
    return (await archivist.call('GET', '/desk/proposals')).body.items;
  }
  await archivist.call('POST', '/desk/records/description', {
    record: { holderId: id, title: text('Tolls') },
  });
  const page = await visitAs(visit, archivist, '/en/desk/queue');
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  expect(await page.getByLabel('Title (English)').inputValue()).toBe('Tolls');
  expect(await clash(page, 'Title (English)')).toMatchObject([{ name: { text: 'Older' } }]);
  await page.goto(directory.origin + path);
  expect((await clash(page, 'Postcode')).slice(1)).toMatchObject([{ changes: [{ after: 'Older' }] }]);
});

it('goes on with a new fonds on another device, and bounds dates that are not understood', async () => {
  const address = `/en/desk/new/description?institution=${id}`;
  const first = await visitAs(visit, archivist, address);
  await first.getByLabel('Title (English)').fill('Tolls');
  await sees(first, 'Draft saved');
  const page = await visitAs(visit, archivist, address);
  await page.getByLabel('Date(s)', { exact: true }).fill('under the old king');
  await page.getByLabel('Earliest date').fill('1833');
  await page.getByLabel('Latest date').fill('1862');
  await press(page, 'Publish');
  await page.waitForURL(/records\/description/);
  expect((await directory.unit('Tolls')).years).toEqual({ from: 1833, to: 1862 });
  expect((await archivist.call('GET', `/desk/drafts/description?institution=${id}`)).body.draft).toBeNull();
  await page.getByRole('link', { name: 'History of changes' }).click();
  await unfold(page, 'What changed');
  await page.locator('dd', { hasText: 'Harbour Archive' }).waitFor();
});

it('reorders sites, changes an original language, and tells it in words', async () => {
  const { record, version } = await stored('institution', id);
  record.sites.push({
    kind: 'visiting',
    city: text('Bath'),
    contacts: [],
    openingHours: 'Mo-Fr 09:00-17:00',
  });
  await admin.call('PUT', `/desk/records/institution/${id}`, { version, record });
  const page = await visitAs(visit, archivist, path);
  await press(page, 'Move up: Location and address(es) 2');
  await page.getByLabel('Set each text’s original language').check();
  await page.getByLabel('Original language', { exact: true }).first().selectOption('fr');
  expect(await accessibilityFaults(page)).toEqual([]);
  await publish(page);
  expect((await stored('institution', id)).record).toMatchObject({
    authorisedNames: [{ name: { original: 'fr', texts: { en: 'Harbour Archive' } } }],
    sites: [{ city: text('Bath') }, { city: text('Bristol') }],
  });
  await page.getByRole('link', { name: 'History of changes' }).click();
  await sees(page, 'Monday – Friday: 09:00–17:00');
  expect(await page.getByRole('region', { name: 'Version 3' }).textContent()).toMatch(
    /Edited at the desk.*Order.*Original language.*French/,
  );
});

it('publishes a unit only once the creator that is being made is in it', async () => {
  const page = await visitAs(visit, archivist, '/en/desk');
  const answered = Promise.withResolvers();
  await page.route('**/desk/creator-names', (route) => answered.promise.then(() => route.continue()));
  await page.getByRole('link', { name: 'New fonds' }).click();
  await page.getByLabel('Title (English)').fill('Ferry tolls');
  await page.getByLabel('Find a creator').fill('Ferry Company');
  await page.getByRole('button', { name: 'Make a new record' }).click();
  await page.getByRole('button', { name: 'Publish', exact: true, disabled: true }).waitFor();
  answered.resolve();
  await press(page, 'Publish');
  await page.waitForURL(/records\/description/);
  expect((await directory.unit('Ferry tolls')).creatorLinks).toMatchObject([
    { name: { text: 'Ferry Company' } },
  ]);
});

it('describes a fonds with a new creator, then reorders, moves, removes and restores its units', async () => {
  const page = await visitAs(visit, archivist, '/en/desk');
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('link', { name: 'New fonds' }).click();
  await page.getByLabel('Title (English)').fill('Pilotage records');
  await page.getByLabel('Date(s)', { exact: true }).fill('1890-1925');
  await page.getByLabel('Find a creator').fill('Pilotage Board');
  await page.getByRole('button', { name: 'Make a new record' }).click();
  await sees(page, 'Linked to a record that is not public yet.');
  await press(page, 'Preview');
  await page.frameLocator('iframe').getByRole('heading', { name: 'Pilotage records' }).waitFor();
  await press(page, 'Publish');
  await page.waitForURL(/records\/description/);
  const fonds = await directory.unit('Pilotage records');
  expect(fonds).toMatchObject({
    years: { from: 1890, to: 1925 },
    creatorLinks: [{ id: expect.any(String) }],
  });

  for (const title of ['Minutes', 'Licences'])
    await create('description', { parentId: fonds.id, title: text(title) });
  await page.reload();
  await page.getByRole('link', { name: 'New unit' }).click();
  await page.getByRole('heading', { name: 'New unit' }).waitFor();
  await page.getByLabel('Title (English)').fill('Charts');
  await press(page, 'Publish');
  await page.waitForURL(/records\/description/);
  await page.getByRole('link', { name: 'Pilotage records' }).click();
  await page.getByRole('button', { name: 'Move up: Charts' }).press('Enter');
  await sees(page, 'Your changes are published.');
  expect(await directory.titles({ parent: fonds.id })).toEqual(['Minutes', 'Charts', 'Licences']);

  await press(page, 'Move: Charts');
  await page.getByLabel('Find the unit to put it under').fill('Licences');
  await press(page, 'Licences');
  await sees(page, 'Lower levels: 1');
  await press(page, 'Remove: Minutes');
  await sees(page, /^Removed\./);
  expect(await directory.titles({ parent: fonds.id })).toEqual(['Licences']);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('link', { name: 'My records' }).click();
  await page.getByLabel('Removed records').click();
  await press(page, 'Restore');
  await press(page, 'Restore and make public');
  await sees(page, 'No records.');
  expect(await directory.titles({ parent: fonds.id })).toEqual(['Minutes', 'Licences']);
});

it('renames a creator and gives it a successor', async () => {
  const record = { authorisedNames: [{ name: text('Dock Committee') }], datesOfExistence: { text: '1848-' } };
  const creator = await create('authority', record, { maintainerId: id });
  await create('authority', { authorisedNames: [{ name: text('Port Company') }] });
  const page = await visitAs(visit, archivist, `/en/desk/records/authority/${creator}`);
  await unfold(page, 'New name or successor');
  await page.getByLabel('Year of the change').fill('1926');
  await page.getByLabel('New name').fill('Dock Authority');
  await press(page, 'Rename');
  await page.getByLabel('Year of the change').fill('1991');
  await page.getByLabel('Find the successor').fill('Port Comp');
  await page.getByRole('button', { name: /^Port Company/ }).click();
  await press(page, 'Preview');
  await page.frameLocator('iframe').getByRole('heading', { name: 'Dock Authority' }).waitFor();
  await publish(page);
  expect(await directory.get(`/api/v1/authorities/${creator}`)).toMatchObject({
    otherNames: [{ name: text('Dock Committee'), dates: { from: '1848', to: '1926' } }],
    datesOfExistence: { from: '1848', to: '1991' },
    related: [{ kind: 'succeededBy', id: expect.any(String) }],
  });
});

it('lets a registrar add an institution, and names what is missing', async () => {
  const page = await visitAs(visit, await signUp(directory, 'registrar', { countries: ['FR'] }), '/en/desk');
  await page.getByRole('link', { name: 'New institution' }).click();
  await press(page, 'Publish');
  await sees(page, /Fill in or correct: Authorised form/);
  await nameField(page).fill('Salt Archive');
  await page.getByLabel('Town (English)').fill('Nantes');
  await press(page, 'Publish');
  await page.waitForURL(/records\/institution/);
  expect(await directory.names({ country: 'FR' })).toEqual(['Salt Archive']);
});

it('offers no lower unit of another holder to move under or to restore', async () => {
  const holderId = await create('institution', { country: 'GB', authorisedNames: [{ name: text('Other') }] });
  const fonds = await create('description', { holderId: id, title: text('Shared') });
  await create('description', { parentId: fonds, title: text('Ours') });
  const theirs = await create('description', { parentId: fonds, holderId, title: text('Theirs') });
  const below = await create('description', { parentId: theirs, title: text('Below theirs') });
  const names = async (user, query) =>
    (await user.call('GET', `/desk/records/description?${query}`)).body.items.map(({ name }) => name.text);
  expect(await names(archivist, `fonds=${fonds}`)).toEqual(['Ours', 'Shared']);
  await admin.call('DELETE', `/desk/records/description/${below}?version=1`);
  expect(await names(archivist, 'removed=true')).toEqual([]);
  expect(await names(admin, 'removed=true')).toContain('Below theirs');
});
