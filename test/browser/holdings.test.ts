import { accessibilityFaults, sees, settled, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { c, ead } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);

beforeAll(async () => {
  await directory.loadSample();
  const cards = Array.from({ length: 13_000 }, (_, index) => c({ title: `Card n${index + 1}x` }));
  await directory.import(ead({ agency: 'GB0041', title: 'Pupil index' }, c({ title: 'Drawer' }, ...cards)));
});

const link = (page, name) => page.getByRole('link', { name }).first();

it('leads from a name to its holders, its fonds, its creator and a visit', async () => {
  const page = await visit('/en/');
  await page.getByRole('combobox', { name: /^Search for/ }).fill('Tsouderos');
  await page.keyboard.press('Enter');
  await sees(page, '2 institutions');
  await page.waitForFunction(() => document.querySelectorAll('.pin-single').length === 2);
  await page.locator('summary', { hasText: 'Period' }).click();
  await page.getByLabel('From', { exact: true }).fill('1950');
  await page.keyboard.press('Enter');
  await sees(page, '1 institution');
  await link(page, 'Emmanouil Tsouderos papers').click();
  await sees(page, 'Where to see this');
  await link(page, /^Tsouderos, Emmanouil/).click();
  await page.locator('.record-aside .pin').nth(1).waitFor();
  expect((await page.locator('.site h3').allTextContents()).sort()).toEqual([
    'General State Archives of Greece',
    'Gennadius Library',
  ]);
  await link(page, 'Gennadius Library').click();
  await sees(page, 'Fonds and collections');
});

it('has tabs for fonds and creators, each in the address', async () => {
  const page = await visit('/en/?q=ministry+finance');
  await link(page, /^Fonds/).click();
  await sees(page, /^Descriptions: \d/);
  await link(page, /^Creators/).click();
  await page.waitForURL(/tab=creators/);
  await page.reload();
  await link(page, 'Greece. Ministry of Finance (1844-1862)').click();
  await page.locator('.diagram svg').waitFor();
  expect(await page.locator('.timeline li').allTextContents()).toEqual([
    expect.stringContaining('Secretariat'),
    expect.stringContaining('Ministry'),
  ]);
  expect(await page.locator('.relations a').count()).toBe(await page.locator('.diagram a').count());
});

it('loads the tree as it opens, a page of 13,000 siblings at a time', async () => {
  const page = await visit((await directory.unit('Pupil index')).url);
  await page.getByRole('button', { name: 'Open or close this level' }).click();
  await link(page, 'Show more (12,950)').click();
  await link(page, 'Card n100x').waitFor();
  expect(await page.locator('.tree li').count()).toBe(102);

  await page.getByRole('searchbox').fill('n9000x');
  await page.keyboard.press('Enter');
  await link(page, 'Card n9000x').click();
  await page.getByRole('heading', { level: 1, name: 'Card n9000x' }).waitFor();
  await settled(page);
  await link(page, 'Show earlier (8,991)').click();
  await link(page, 'Card n8942x').waitFor();
  expect(await page.locator('.breadcrumb a').allTextContents()).toEqual([
    'Hampshire Archives and Local Studies',
    'Pupil index',
    'Drawer',
  ]);
});

it('pages through siblings without JavaScript', async () => {
  const page = await visit((await directory.unit('Drawer')).url, { javaScriptEnabled: false });
  await link(page, 'Show more (12,950)').click();
  await link(page, 'Card n51x').waitFor();
  expect(page.url()).toContain('offset=50');
});

it('is accessible and fits a phone in Greek, whose words are long', async () => {
  const lang = 'el';
  const urls = [
    (await directory.unit('Direct Taxes')).url,
    (await directory.creator('Ministry of Finance')).url,
    '/en/?q=finance',
    '/en/?q=finance&tab=fonds',
    '/en/?q=finance&tab=creators',
  ];
  for (const url of urls) {
    const page = await visit(url.replace('/en/', `/${lang}/`));
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    expect([url, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([url, 320]);
  }
});
