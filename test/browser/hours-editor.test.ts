import { addDays } from '@metroon/hours';
import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);

const NOW = new Date();
const NEXT_MONDAY = addDays(NOW.toISOString().slice(0, 10), 7 - ((NOW.getUTCDay() + 6) % 7));
const nextWeek = (day) => addDays(NEXT_MONDAY, day);
const USUAL = '09:00-17:00';
let count = 0;

/** A new institution, with its archivist on the hours page of a phone. */
async function arrive(hours = `Mo-Fr ${USUAL}`, column = 'openingHours') {
  const name = `Port Archives ${++count}`;
  await directory.import(
    `identifier,culture,name,city,country,${column}\nGB-${count},en,${name},Beverley,GB,"${hours}"\n`,
  );
  const { id } = (await directory.list()).items.find((item) => item.name.text === name);
  const user = await signUp(directory, 'archivist', { institutionIds: [id] });
  const page = await visitAs(visit, user, `/en/desk/hours/${id}`, { ...PHONE, timezoneId: 'UTC' });
  const path = `/desk/records/institution/${id}`;
  return {
    id,
    user,
    page,
    site: async () => (await user.call('GET', path)).body.record.sites[0],
    async changeElsewhere(part) {
      const { record, version } = (await user.call('GET', path)).body;
      await user.call('PUT', path, {
        version,
        record: { ...record, sites: [{ ...record.sites[0], ...part }] },
      });
    },
    async publicWeek() {
      const { items } = await directory.get(
        `/api/v1/institutions/${id}/hours?from=${nextWeek(0)}&to=${nextWeek(6)}`,
      );
      return [0, 1, 2, 3, 4, 5, 6].map((day) =>
        items
          .filter(({ date }) => date === nextWeek(day))
          .map(({ from, to }) => `${from}-${to}`)
          .join(),
      );
    },
  };
}

const tap = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' }).tap();
const dayName = (day) =>
  new RegExp(
    `^${new Date(nextWeek(day)).toLocaleDateString('en', { weekday: 'long', month: 'long', day: 'numeric', timeZone: 'UTC' })}\\b`,
  );
const selector = (day) =>
  `${nextWeek(day).slice(0, 4)} ${new Date(nextWeek(day)).toLocaleDateString('en', { month: 'short', day: '2-digit', timeZone: 'UTC' })}`;

async function closeEarly(page, day, time) {
  await tap(page, 'Next week');
  await tap(page, dayName(day));
  await page.getByLabel('Closes').fill(time);
}

async function save(page, outcome = /The change is live/) {
  await tap(page, 'Save');
  await sees(page, outcome);
}

it('changes next week’s hours on a phone in five steps', async () => {
  const { page, publicWeek, site } = await arrive();
  await closeEarly(page, 0, '13:00');
  await tap(page, 'Use on every open day of this week');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await save(page);
  expect(await publicWeek()).toEqual([...Array(5).fill('09:00-13:00'), '', '']);
  expect((await site()).openingHours).toMatch(/^Mo-Fr 09:00-17:00; /);
});

it('does not save a day that closes before it opens', async () => {
  const { page, publicWeek } = await arrive();
  await closeEarly(page, 0, '13:00');
  await page.getByLabel('Opens').fill('14:00');
  await tap(page, 'Save');
  await sees(page, 'Give an opening time and a later closing time.');
  expect((await publicWeek())[0]).toBe(USUAL);
  await page.getByLabel('Closes').fill('18:00');
  await save(page);
  expect((await publicWeek())[0]).toBe('14:00-18:00');
});

it('publishes a closure at once, while new hours wait for review', async () => {
  const { id, page, publicWeek } = await arrive();
  const registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
  await registrar.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
  await tap(page, 'Announce a closure');
  await page.getByLabel('First day').fill(nextWeek(2));
  await page.getByLabel('Last day').fill(nextWeek(3));
  await page.getByLabel('Reason (English)').fill('Burst pipe');
  await save(page);
  await closeEarly(page, 0, '13:00');
  await save(page, /Sent for review/);
  expect(await publicWeek()).toEqual([USUAL, USUAL, '', '', USUAL, '', '']);
  expect(await directory.text(`/en/institutions/${id}`)).toContain('Burst pipe');

  await tap(page, dayName(1));
  await page.getByLabel('Closes').last().fill('12:00');
  await save(page, /Sent for review/);
  const [proposal] = (await registrar.call('GET', '/desk/proposals?state=open')).body.items;
  await registrar.call('POST', `/desk/proposals/${proposal.id}/decision`, { approve: true });
  expect(await publicWeek()).toEqual(['09:00-13:00', '09:00-12:00', '', '', USUAL, '', '']);
});

it('keeps unsaved hours through a reload and an expired login', async () => {
  const { page, user, publicWeek } = await arrive();
  await closeEarly(page, 1, '12:30');
  await page.reload();
  await sees(page, /Not saved yet/);
  await page.context().clearCookies();
  await tap(page, 'Save');
  await page.getByLabel('Email address').fill(user.email);
  await page.getByLabel('Password', { exact: true }).fill(user.password);
  await tap(page, 'Sign in');
  await save(page);
  expect((await publicWeek())[1]).toBe('09:00-12:30');
});

it('joins a colleague’s change to another day, and asks about the same day', async () => {
  const { page, publicWeek, changeElsewhere, site } = await arrive();
  await closeEarly(page, 0, '13:00');
  await changeElsewhere({
    seats: 12,
    openingHours: `Mo-Fr ${USUAL}; ${selector(0)} 10:00-11:00; ${selector(4)} 10:00-12:00`,
  });
  await save(page, 'Someone else changed this meanwhile');
  expect((await publicWeek())[0]).toBe('10:00-11:00');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('radio', { name: 'Yours 09:00–13:00' }).check();
  await save(page);
  expect(await publicWeek()).toEqual(['09:00-13:00', USUAL, USUAL, USUAL, '10:00-12:00', '', '']);
  expect((await site()).seats).toBe(12);
});

it('confirms hours that were read from prose, and splits and copies a day in the grid', async () => {
  const { page, publicWeek, site } = await arrive('Monday to Friday, 9am to 5pm', 'openingTimes');
  await tap(page, 'These hours are right');
  await save(page);
  expect(await site()).not.toHaveProperty('hoursFromProse');
  await page.getByText('Usual hours, seasons and holidays').tap();
  const week = page.getByRole('group', { name: 'Usual week' });
  await tap(week, /^Monday/);
  await tap(week, 'Add hours');
  await tap(week, 'Sat');
  await save(page);
  const split = '09:00-12:00,14:00-17:00';
  expect(await publicWeek()).toEqual([split, USUAL, USUAL, USUAL, USUAL, split, '']);
});

it('leaves a schedule that the grid cannot show as it is, and adds a date to it', async () => {
  const odd = 'week 01-53 Mo-Fr 09:00-17:00';
  const { page, site } = await arrive(odd);
  await closeEarly(page, 0, '13:00');
  await save(page);
  expect((await site()).openingHours).toBe(`${odd}; ${selector(0)} 09:00-13:00`);
  await page.getByText('Usual hours, seasons and holidays').tap();
  await page.getByLabel('Schedule as text').fill('Mo-Fr nine');
  await sees(page, '“nine” is not understood, at character 7.');
  await tap(page, 'Replace it with a weekly grid');
  await save(page);
  expect((await site()).openingHours).toBe(`Mo-Fr ${USUAL}; PH off; ${selector(0)} 09:00-13:00`);
});
