import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { c, ead } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);

beforeAll(async () => {
  await directory.import(`identifier,culture,name,street,city,country,email,openingHours,stepFree,ownCamera,booking,bookingNoticeDays,lastOrder,history
GB-1,en,Port Archives,1 Quay,Hull,GB,port@example.org,"Mo-Sa 09:00-12:00,13:00-17:00; PH off",yes,yes,yes,3,30,${'Long history. '.repeat(900)}
GB-2,en,Moor Archives,2 Lane,Beverley,GB,,Mo-Fr 09:00-17:00,yes,yes,,,,
GB-3,en,Night Archives,3 Row,Grimsby,GB,,24/7,no,yes,,,,
GB-4,en,Far Archives,4 Way,Exeter,GB,,Sa 09:00-17:00,yes,yes,,,,
`);
  await directory.import(ead({ code: 'DH' }, c({ title: 'Dues &amp; fees', code: 'DH/7' })));
});

const menu = (page, name) => page.locator('summary', { hasText: name }).click();

it('finds archives within 50 km, open on a Saturday, step-free, with one’s own camera', async () => {
  const page = await visit('/en/');
  await page.getByRole('combobox', { name: 'Near a town' }).fill('Kingston upon Hull');
  await page.keyboard.press('Enter');
  await sees(page, '3 institutions');
  await menu(page, 'Open');
  await page.getByLabel('Day', { exact: true }).fill('2037-02-07');
  await sees(page, '2 institutions');
  await menu(page, 'Access and services');
  await page.getByRole('checkbox', { name: 'Own camera allowed 2' }).check();
  await page.getByRole('checkbox', { name: /^Step-free entry/ }).check();
  await sees(page, '1 institution');
  await page.reload();
  await sees(page, 'Open Saturday, February 7');
  expect(await page.locator('.result h3').allTextContents()).toEqual(['Port Archives']);
  expect(await page.locator('.day-hours').textContent()).toMatch(/February 7.*09:00–12:00/);
});

it('says the state in words in the list and on the map, whatever the browser’s zone', async () => {
  const seen = [];
  for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    const page = await visit('/en/?q=night', { timezoneId });
    await page.getByRole('button', { name: 'Night Archives – Open' }).waitFor();
    await page.goto(`${directory.origin}${(await directory.record('Port Archives')).url}`);
    await page.getByLabel('Hours from another date').fill('2037-12-24');
    await page.getByRole('button', { name: 'Show', exact: true }).click();
    await sees(page, 'Back to this week');
    seen.push(await page.locator('.week tr').allTextContents());
  }
  expect(seen[0]).toEqual(seen[1]);
  expect(seen[0].slice(0, 2)).toEqual([
    expect.stringMatching(/^Thursday.*09:00–12:00 · 13:00–17:00/),
    expect.stringMatching(/^Friday.*Closed Christmas Day/),
  ]);
});

it('prints an institution on one page, with its checklist', async () => {
  const page = await visit((await directory.record('Port Archives')).url);
  await sees(page, 'Booking needed · Days of notice: 3');
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
});

it('keeps a visit list, shares it as a link and starts an enquiry', async () => {
  const page = await visit('/en/?q=moor');
  await page.getByRole('button', { name: 'Add to visit list' }).click();
  await page.goto(directory.origin + (await directory.unit('Dues')).url);
  await page.getByRole('button', { name: 'Add to visit list' }).click();
  await page.getByRole('link', { name: 'Visit list 2' }).click();
  await sees(page, 'GB-1 DH/7');
  expect(await page.locator('h2').allTextContents()).toEqual(['Moor Archives', 'Port Archives']);
  const mail = new URL(await page.getByRole('link', { name: 'Write an enquiry' }).getAttribute('href'));
  expect([mail.pathname, mail.searchParams.get('body')]).toEqual([
    'port@example.org',
    expect.stringContaining('- GB-1 DH/7, Dues & fees'),
  ]);

  const friend = await visit(page.url().replace(directory.origin, ''));
  await friend.getByRole('button', { name: 'Add these to my own list' }).click();
  await friend.getByRole('link', { name: 'Remove' }).first().click();
  await friend.getByRole('link', { name: 'Visit list 1' }).waitFor();
  expect(await friend.locator('h2').allTextContents()).toEqual(['Port Archives']);
});

it('is accessible and fits a phone in Greek, whose words are long', async () => {
  const lang = 'el';
  const [{ id }, unit] = [await directory.record('Port Archives'), await directory.unit('Dues')];
  for (const path of [
    `institutions/${id}`,
    `visit?items=${id},${unit.id}`,
    'visit',
    '?open=true&service=ownCamera',
  ]) {
    const page = await visit(`/${lang}/${path}`);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    expect([path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([path, 320]);
  }
});

it('prints many sites on one page, and lists their written hours', async () => {
  const sites = Array.from(
    { length: 12 },
    (_, n) =>
      `GB-5,en,Wide Archives,${n + 1} ${'ABCDEFGHIJKL'[n]} Road,${51 + n / 10},-1,GB,${n ? 'Mo-Fr 09:00-17:00' : ''},In term time ${n}`,
  );
  await directory.import(
    ['identifier,culture,name,street,latitude,longitude,country,openingHours,openingTimes', ...sites].join(
      '\n',
    ),
  );
  const { id, url } = await directory.record('Wide Archives');
  const page = await visit(url);
  expect(await page.locator('.other-sites dd').count()).toBe(11);
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
  await sees(await visit(`/en/visit?items=${id}`), 'In term time 7');
});
