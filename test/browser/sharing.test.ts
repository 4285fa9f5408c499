import { ISAD_PROSE_ELEMENTS } from '@metroon/model';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { c, creator, ead } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);

let pasted = '';
const otherSite = createServer((_request, response) =>
  response
    .setHeader('content-type', 'text/html; charset=utf-8')
    .end(`<!doctype html><title>Our archive</title>${pasted}`),
);
const inOtherSite = async (page, line) => {
  pasted = line;
  await page.goto(`http://127.0.0.1:${otherSite.address().port}/`);
  return page.frameLocator('iframe');
};

const PORT = 'Port "Archives" <b>&amp;';
const PROSE = ISAD_PROSE_ELEMENTS.flatMap(({ prose }) => prose.ead.slice(0, 1)).filter(
  (name) => !['physdesc', 'abstract'].includes(name),
);
let port, fonds;

beforeAll(async () => {
  await once(otherSite.listen(0, '127.0.0.1'), 'listening');
  await directory.import(`identifier,culture,name,street,city,country,email,openingHours,holdings,booking,latitude,longitude
GB-1,en,"Port ""Archives"" <b>&amp;",1 Quay,Hull,GB,port@example.org,Mo-Su 00:00-24:00,${'Ships. '.repeat(200)},yes,53.74,-0.33
GB-2,en,Moor Archives,2 Lane,York,GB,,Mo-Fr 09:00-17:00,,,53.96,-1.08
EG-1,ar,دار الوثائق,,القاهرة,EG,,,,,30.06,31.23
`);
  await directory.import(
    ead(
      {
        code: 'DH',
        did: creator('Ann Pilot'),
        more: '<accessrestrict><p>Closed for 30 years</p></accessrestrict>',
      },
      c(
        { title: 'Dues', attributes: 'level="series"' },
        c({
          title: 'Ledger',
          did: '<container type="box">7</container>',
          more: `${PROSE.map((name) => `<${name}><p>About ${name}</p></${name}>`).join('')}
            <scopecontent><p><extref xlink:href="https://example.org/ledger">A copy</extref></p></scopecontent>`,
        }),
      ),
      c({ title: 'Charts' }),
    ),
  );
  port = await directory.record('Port');
  fonds = await directory.unit('Harbour papers');
});
afterAll(() => otherSite.close());

const unfold = (page) => page.locator('.share summary').click();
const offered = (page) =>
  page.locator('.share a').evaluateAll((links) => links.map((a) => a.getAttribute('href')));

it('answers every link that it offers, without scripts', async () => {
  const page = await visit('/en/about', { javaScriptEnabled: false });
  const searches = ['/en/?country=GB', '/en/?tab=fonds&q=ledger', '/en/?tab=creators'];
  const [counts, unanswered] = [[], []];
  for (const path of [...searches, port.url, fonds.url, (await directory.creator('Pilot')).url]) {
    await page.goto(directory.origin + path);
    await unfold(page);
    const links = await offered(page);
    counts.push(links.length);
    for (const link of links) {
      const response = await directory.fetch(link);
      if (!(await response.text()) || response.status !== 200) unanswered.push(link);
    }
  }
  expect([counts, unanswered]).toEqual([[10, 7, 7, 9, 7, 6], []]);
});

it('offers all the results under the filters in force', async () => {
  const page = await visit('/en/?country=GB&day=2037-02-07&limit=1');
  await unfold(page);
  const table = async () =>
    directory.text(await page.getByRole('link', { name: 'Table as plain text' }).getAttribute('href'));
  expect((await table()).match(/(GB|EG)-\d/g)).toEqual(['GB-1']);
  await page.getByRole('link', { name: /^Remove the filter: Open/ }).click();
  expect((await table()).match(/(GB|EG)-\d/g).sort()).toEqual(['GB-1', 'GB-2']);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'Directory to print' }).click();
  await sees(page, '2 institutions');
  expect(await page.locator('.printed-subtitle').textContent()).toBe('United Kingdom');
});

it('prints a directory by country and town, each text in its own language', async () => {
  const page = await visit('/en/print/directory');
  expect(await page.locator('h2, h3, h4').allTextContents()).toEqual([
    'Egypt',
    'القاهرة',
    'دار الوثائق',
    'United Kingdom',
    'Hull',
    PORT,
    'York',
    'Moor Archives',
  ]);
  expect(await page.locator('h4 [lang=ar][dir=rtl]').count()).toBe(1);
  const [, hull, york] = await page.locator('.printed-entry').allTextContents();
  expect(hull).toMatch(/1 Quay.*port@example.org.*Booking needed.*Ships\. .{300,320}….*Harbour papers/);
  expect(york).toContain('Monday – Friday 09:00–17:00');
  expect(await accessibilityFaults(page)).toEqual([]);
});

it('prints a finding aid with a title page and every element', async () => {
  const page = await visit(`/en/print/descriptions/${fonds.id}`);
  expect(await page.locator('.printed-title').textContent()).toMatch(/Harbour papers.*GB-1 DH.*Port.*1 Quay/);
  expect(await page.locator('.printed-unit > :first-child').allInnerTexts()).toEqual([
    '1 Dues',
    '1.1 Ledger',
    '2 Charts',
  ]);
  const ledger = await page.locator('.printed-unit').nth(1).textContent();
  for (const words of [...PROSE.map((name) => `About ${name}`), 'A copy (https://example.org/ledger)'])
    expect(ledger).toContain(words);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type\s*\/Page\b/g)).toHaveLength(2);

  const series = await directory.text(`/en/print/descriptions/${(await directory.unit('Dues')).id}`);
  expect(series).toMatch(/Harbour papers.*Ann Pilot.*Closed for 30 years.*Ledger/s);
  expect(series).not.toContain('Charts');
});

it('shows an archive’s hours in another site, and leads out of the frame', async () => {
  const page = await visit(port.url, { permissions: ['clipboard-read', 'clipboard-write'] });
  await unfold(page);
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  await sees(page, 'Copied');
  const frame = await inOtherSite(page, await page.evaluate(() => navigator.clipboard.readText()));
  expect(await page.locator('iframe').getAttribute('title')).toBe(`Opening times: ${PORT}`);
  expect(await frame.locator('.status').textContent()).toMatch(/^Open/);
  expect(await frame.locator('.week tr').count()).toBe(7);
  expect(await accessibilityFaults(page.frames()[1])).toEqual([]);
  const [opened] = await Promise.all([
    page.waitForEvent('popup'),
    frame.getByRole('link', { name: PORT }).click(),
  ]);
  await opened.waitForURL(directory.origin + port.url);
  expect(await page.context().cookies()).toEqual([]);
});

it('keeps embedded hours up to date, and says so when the entry is gone', async () => {
  await directory.import('identifier,culture,name,country,openingHours\nIE-1,en,Bog Archives,IE,24/7\n');
  const page = await visit(`/en/embed/hours/${(await directory.record('Bog')).id}`);
  await directory.import('identifier,culture,name,country\nIE-1,en,Peat Archives,IE\n');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await sees(page, 'Peat Archives');

  const path = '/en/embed/hours/none';
  const frame = await inOtherSite(page, `<iframe src="${directory.origin}${path}"></iframe>`);
  expect(await frame.locator('h1').textContent()).toMatch(/no institution/i);
  expect((await directory.fetch(path)).status).toBe(404);
});

it('shows the map of a search in another site, with no third party and no step in its history', async () => {
  const page = await visit('/en/?q=moor');
  await unfold(page);
  const line = await page.getByLabel('To show this map').inputValue();
  const frame = await inOtherSite(page, line.replace('q=moor', 'q=moor&amp;tiles=streets'));
  const steps = await page.evaluate(() => history.length);
  await frame.getByRole('button', { name: /^Moor Archives/ }).click();
  const link = frame.getByRole('link', { name: 'Moor Archives' });
  await link.waitFor();
  expect([await frame.locator('.pin').count(), await frame.getByText('Street map').count()]).toEqual([1, 0]);
  expect(await accessibilityFaults(page.frames()[1])).toEqual([]);
  const [opened] = await Promise.all([page.waitForEvent('popup'), link.click()]);
  await opened.waitForURL(/\/en\/institutions\//);
  expect([await page.evaluate(() => history.length), await page.context().cookies()]).toEqual([steps, []]);
});

it('lets no other page be framed', async () => {
  const paths = [
    '/en/',
    port.url,
    '/en/desk',
    '/en/print/directory',
    '/en/embed',
    '/xx/embed/map',
    '/en/embed/map',
  ];
  const policies = await Promise.all(
    paths.map(async (path) => (await directory.fetch(path)).headers.get('content-security-policy')),
  );
  expect(paths.filter((_, at) => !policies[at].includes("frame-ancestors 'self'"))).toEqual([
    '/en/embed/map',
  ]);
  expect(policies.at(-1)).not.toContain('http');
});

it('keeps the header on one line on a phone', async () => {
  const page = await visit('/el/about', PHONE);
  expect((await page.locator('.masthead-bar').boundingBox()).height).toBeLessThan(60);
});

it('goes on in numbered parts, repeating the levels above', async () => {
  const items = Array.from({ length: 2000 }, (_, at) => c({ title: `Log no. ${at + 1}` }));
  await directory.import(ead({ id: 'long', title: 'Lighthouse papers' }, c({ title: 'Logs' }, ...items)));
  const path = `/en/print/descriptions/${(await directory.unit('Lighthouse papers')).id}`;
  const [first, second] = await Promise.all([directory.text(path), directory.text(`${path}?part=2`)]);
  const logs = (html) =>
    html
      .slice(html.indexOf('printed-unit'))
      .match(/(?<=Log no\. )\d+/g)
      .map(Number);
  expect([...logs(first), ...logs(second)]).toEqual(items.map((_, at) => at + 1));
  expect(first).toMatch(/Part 1 of 2.*\?part=2">Continued in part 2/s);
  expect(second).toMatch(/Part 2 of 2.*Logs.*\(continued\)/s);
  expect((await directory.fetch(`${path}?part=3`)).status).toBe(404);
});
