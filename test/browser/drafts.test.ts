import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
let admin, archivist, id, path;

const text = (en) => ({ original: 'en', texts: { en } });
const stored = async () => (await archivist.call('GET', `/desk/records/institution/${id}`)).body;
const press = (page, name) =>
  page
    .getByRole('button', { name, exact: typeof name === 'string' })
    .first()
    .click();
const unfold = (page, title) => page.locator('summary', { hasText: title }).first().click();
const postcode = (page) => page.getByLabel('Postcode');
const street = (page) => page.getByLabel('Street and number (English)');
const hasFocus = (field) => field.and(field.page().locator(':focus')).waitFor();

/** The server gets the next such request, but its answer never arrives. */
function loseAnswer(page, method, address) {
  let isLost = false;
  return new Promise((resolve) =>
    page.route(address, async (route) => {
      if (isLost || route.request().method() !== method) return route.fallback();
      isLost = true;
      await route.fetch();
      await route.abort();
      resolve();
    }),
  );
}

beforeAll(async () => {
  admin = await signUp(directory, 'admin');
});
beforeEach(async () => {
  const site = { kind: 'visiting', city: text('Bristol'), contacts: [], openingHours: 'Mo-Fr 09:00-17:00' };
  const record = { country: 'GB', authorisedNames: [{ name: text('Harbour Archive') }], sites: [site] };
  ({ id } = (await admin.call('POST', '/desk/records/institution', { record })).body);
  archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  path = `/en/desk/records/institution/${id}`;
});

it('joins the drafts of two devices, and asks about a field that both changed', async () => {
  const phone = await visitAs(visit, archivist, path);
  const laptop = await visitAs(visit, archivist, path);
  await postcode(phone).fill('BS1');
  await street(phone).fill('Quay');
  await sees(phone, 'Draft saved');
  await postcode(laptop).fill('BS2');
  await laptop.getByRole('radio', { name: /BS2/ }).check();
  expect(await accessibilityFaults(laptop)).toEqual([]);
  await press(laptop, 'Go on with these choices');
  await laptop
    .getByRole('button', { name: 'Publish' })
    .evaluate((button) => [button.click(), button.click()]);
  await sees(laptop, 'Your changes are published.');
  expect(await stored()).toMatchObject({
    draft: null,
    record: { sites: [{ postalCode: 'BS2', street: text('Quay') }] },
  });
});

it('keeps a newer draft when an untouched page publishes, or one with a released offline draft opens', async () => {
  const page = await visitAs(visit, archivist, path);
  const { version, record } = await stored();
  const draft = (change) => ({ version, base: record, record: { ...record, ...change } });
  await archivist.call('PUT', `/desk/drafts/institution/${id}`, draft({ history: text('Newer') }));
  await press(page, 'Publish');
  await sees(page, /includes your draft from another/);
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [`metroon.draft.${archivist.id}.institution.${id}`, JSON.stringify(draft({ buildings: text('Older') }))],
  );
  await page.reload();
  await sees(page, 'Draft saved');
  expect((await stored()).draft.record).toMatchObject({ history: text('Newer'), buildings: text('Older') });
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

it('keeps what two tabs typed offline, and goes on after a lost answer to an autosave', async () => {
  const first = await visitAs(visit, archivist, path);
  const context = first.context();
  const second = await context.newPage();
  await second.goto(first.url());
  await street(second).waitFor();
  await context.setOffline(true);
  await postcode(first).fill('BS1');
  await street(second).fill('Quay');
  await Promise.all([first.close(), second.close()]);
  await context.setOffline(false);
  const page = await context.newPage();
  const lost = loseAnswer(page, 'PUT', /desk\/drafts/);
  await page.goto(directory.origin + path);
  await lost;
  await postcode(page).fill('BS1 4RN');
  await sees(page, 'Draft saved');
  expect((await stored()).draft.record.sites).toMatchObject([
    { postalCode: 'BS1 4RN', street: text('Quay') },
  ]);
});

it('refuses invalid fields in closed folds, leads to each, and keeps them in the draft', async () => {
  const page = await visitAs(visit, archivist, path);
  await unfold(page, 'Place on the map');
  await page.getByLabel('Latitude').fill('449');
  await unfold(page, 'Hours, closures and notices');
  await press(page, /^Monday/);
  await page.getByLabel('Closes').fill('08:00');
  await press(page, 'Announce a closure');
  await page.getByLabel('First day').fill('2126-12-28');
  await page.getByLabel('Last day').fill('2126-01-08');
  await unfold(page, 'Contact area');
  await press(page, 'Add: Telephone, fax, email');
  await press(page, 'Add: Telephone, fax, email');
  await page
    .getByRole('group', { name: 'Telephone, fax, email 2' })
    .getByRole('combobox')
    .selectOption('email');
  await page.getByLabel('Email', { exact: true }).fill('archives at gironde');
  await page.reload();
  for (const [label, typed, corrected] of [
    ['Latitude', '449', '44.9'],
    ['Closes', '08:00', '18:00'],
    ['Last day', '2126-01-08', '2127-01-08'],
    ['Email', 'archives at gironde', 'archives@example.org'],
  ]) {
    await press(page, 'Publish');
    const field = page.getByLabel(label, { exact: true });
    await hasFocus(field);
    expect([await field.inputValue(), (await stored()).version]).toEqual([typed, 1]);
    await field.fill(corrected);
  }
  await press(page, 'Publish');
  await sees(page, 'Your changes are published.');
  expect((await stored()).record.sites).toMatchObject([
    {
      position: { latitude: 44.9 },
      openingHours: 'Mo 09:00-18:00; Tu-Fr 09:00-17:00',
      notices: [{ from: '2126-12-28', to: '2127-01-08' }],
      contacts: [{ value: 'archives@example.org' }],
    },
  ]);
});

it('leads the hours page back to a wrong time in another week', async () => {
  const page = await visitAs(visit, archivist, `/en/desk/hours/${id}`);
  await press(page, 'Next week');
  await press(page, /^Monday/);
  await page.getByLabel('Closes').fill('08:00');
  await page.reload();
  await press(page, 'Save');
  await hasFocus(page.getByLabel('Closes'));
  expect([await page.getByLabel('Closes').inputValue(), (await stored()).version]).toEqual(['08:00', 1]);
});

it('refuses a reversed closure whose last day was typed first', async () => {
  const page = await visitAs(visit, archivist, `/en/desk/hours/${id}`);
  await press(page, 'Announce a closure');
  await page.getByLabel('Last day').fill('2126-01-08');
  await page.getByLabel('First day').fill('2126-12-28');
  await press(page, 'Save');
  await hasFocus(page.getByLabel('Last day'));
  expect([await page.getByLabel('Last day').inputValue(), (await stored()).version]).toEqual([
    '2126-01-08',
    1,
  ]);
});

it('refuses a notice without a text', async () => {
  const page = await visitAs(visit, archivist, path);
  await unfold(page, 'Hours, closures and notices');
  await press(page, 'Add a notice');
  await press(page, 'Publish');
  await hasFocus(page.getByLabel('Text (English)'));
  expect((await stored()).version).toBe(1);
});

it('stays with the chosen site on the hours page when a colleague reorders the sites', async () => {
  async function colleague(change) {
    const { record, version } = await stored();
    change(record.sites);
    await admin.call('PUT', `/desk/records/institution/${id}`, { record, version });
  }
  await colleague((sites) => sites.push({ ...sites[0], city: text('Bath'), position: undefined }));
  const page = await visitAs(visit, archivist, `/en/desk/hours/${id}`);
  await page.getByRole('combobox', { name: 'Site' }).selectOption({ index: 1 });
  await press(page, 'Announce a closure');
  await colleague((sites) => sites.reverse());
  await press(page, 'Save');
  await sees(page, /The change is live/);
  expect(await page.locator('option:checked').first().textContent()).toContain('Bath');
});

describe('My records', () => {
  const goHome = (page) => page.getByRole('link', { name: 'My records' }).first().click();

  it('lists a draft that was left at once, which reaches the server too', async () => {
    const page = await visitAs(visit, archivist, path);
    const sent = page.waitForResponse(/desk\/drafts\/institution/);
    await postcode(page).fill('BS1');
    await goHome(page);
    await sees(page, 'My drafts');
    await sent;
    expect((await stored()).draft.record.sites[0].postalCode).toBe('BS1');
  });

  it('leads back to a new fonds and to hours that only this device has', async () => {
    const closed = await visitAs(visit, archivist, `/en/desk/new/description?institution=${id}`);
    const context = closed.context();
    await context.route(/desk\/drafts\/description/, (route) =>
      route.request().method() === 'PUT' ? route.abort() : route.fallback(),
    );
    await closed.getByLabel('Title (English)').fill('Tolls');
    await closed.close();
    const page = await context.newPage();
    await page.goto(`${directory.origin}/en/desk/hours/${id}`);
    await press(page, 'Announce a closure');
    await goHome(page);
    await sees(page, /opening hours on this device are not saved/);
    await page.getByRole('link', { name: 'Tolls' }).click();
    expect(await page.getByLabel('Title (English)').inputValue()).toBe('Tolls');
  });
});

describe('a new fonds whose answer was lost', () => {
  const title = (page) => page.getByLabel('Title (English)');
  const open = () => visitAs(visit, archivist, `/en/desk/new/description?institution=${id}`);
  const titles = async (list) => (await archivist.call('GET', list)).body.items.map(({ name }) => name.text);
  const FONDS = '/desk/records/description';

  async function sendUnanswered(page, button) {
    const lost = loseAnswer(page, 'POST', /desk\/records/);
    await press(page, button);
    await lost;
    await page.locator('.publish-bar .failure').waitFor();
  }

  it.each([
    [false, 'Publish', 'Your changes are published.', FONDS],
    [true, 'Submit for review', 'Sent for review.', '/desk/proposals'],
  ])('takes what was typed since (review: %s)', async (review, button, outcome, list) => {
    await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review });
    const page = await open();
    await title(page).fill('Tolls');
    await sendUnanswered(page, button);
    await title(page).fill('Tolls and dues');
    await press(page, button);
    await sees(page, outcome);
    expect(await titles(list)).toEqual(['Tolls and dues']);
  });

  it('is found after a reload, and from another device with the same draft', async () => {
    const page = await open();
    await title(page).fill('Tolls');
    await sees(page, 'Draft saved');
    const other = await open();
    await sendUnanswered(page, 'Publish');
    await page.reload();
    await sees(page, /had already arrived/);
    await press(other, 'Publish');
    await sees(other, /had already arrived/);
    expect([other.url(), await titles(FONDS)]).toEqual([page.url(), ['Tolls']]);
  });
});

it('invites once after a double click, a lost answer and a reload', async () => {
  const page = await visitAs(visit, admin, '/en/desk/people');
  const links = () => directory.sql('SELECT digest FROM link');
  async function invite() {
    await page.getByLabel('Email address').fill('new@example.org');
    await page.getByRole('form').getByLabel('Role').selectOption('admin');
    await page.getByRole('form').evaluate((form) => [form.requestSubmit(), form.requestSubmit()]);
  }
  await page.route(/v1\/accounts$/, async (route) => {
    if (route.request().method() !== 'POST') return route.fallback();
    await route.fetch();
    await route.abort();
  });
  await invite();
  await page.locator('form .failure').waitFor();
  const issued = await links();
  await page.unrouteAll({ behavior: 'wait' });
  await page.reload();
  await invite();
  await page.getByRole('form').locator('input[readonly]').waitFor();
  expect([issued.length, await links()]).toEqual([1, issued]);
});
