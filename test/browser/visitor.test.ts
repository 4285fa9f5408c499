import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { listenOnLoopback } from '../support/command';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const MARKUP = '</script><img src=x onerror="throw 1"> & {{name}}';
const tileRequests = [];
const tiles = createServer((request, response) => (tileRequests.push(request.url), response.end()));
const directory = useDirectory({
  env: async () => ({
    STREET_TILES_URL: `http://127.0.0.1:${(await listenOnLoopback(tiles)).port}/{z}/{x}/{y}.png`,
  }),
});
const visit = useBrowser(directory);

beforeAll(async () => {
  await directory.loadSample();
  const neighbours = ['One', 'Two', 'Three'].map((name) => [`Fjord ${name}`, 'Tromsø', '']);
  await directory.import(
    csv([['name', 'city', 'history'], ...neighbours, [MARKUP, 'Bergen', MARKUP], ['Fjord Nowhere', '', '']]),
    { lang: 'en', country: 'NO' },
  );
});
afterAll(() => void tiles.close());

const searchBox = (page) => page.locator('input[name=q]');
const results = (page) => page.locator('.result h3').allTextContents();

it('searches, opens a pin, reads the page and changes language', async () => {
  const page = await visit('/', { locale: 'en-GB' });
  await sees(page, /sample data/);
  await searchBox(page).fill('ΓΕΝΙΚΑ αρχεια ψυχικο');
  await sees(page, '1 institution');
  await page
    .locator('.map')
    .getByRole('button', { name: /General State Archives/ })
    .click();
  await page.getByRole('dialog').getByRole('link').click();
  await sees(page, 'Plan a visit');
  await page.locator('.record-aside .pin').first().waitFor();

  await page.getByRole('link', { name: 'Show the texts in their original language' }).click();
  await page.getByRole('heading', { level: 1, name: /Γενικά Αρχεία/ }).waitFor();
  await page.locator('.language-menu summary').click();
  await page.getByRole('link', { name: 'العربية' }).click();
  await page.waitForURL(/\/ar\/institutions\//);
  expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
});

describe('suggestions', () => {
  const chosen = (page) => page.getByRole('option', { selected: true }).and(page.locator('li'));
  const list = (page) => page.getByRole('listbox');

  it('are chosen from the keyboard, and leave Enter to the search until then', async () => {
    const page = await visit('/en/');
    const box = page.getByRole('combobox', { name: /^Search for/ });
    await box.fill('fjord t');
    await list(page)
      .getByRole('option', { name: /^Fjord Two Institution · Tromsø/ })
      .waitFor();
    const count = await list(page).getByRole('option').count();
    expect(await page.locator('.search-box [role=status]').textContent()).toBe(`Suggestions: ${count}`);
    await box.press('Escape');
    expect([await box.getAttribute('aria-expanded'), await box.inputValue()]).toEqual(['false', 'fjord t']);
    await box.press('ArrowDown');
    await list(page).waitFor();
    await box.press('Enter');
    await page.waitForURL(/\/en\/\?q=fjord\+t/);
    expect(await list(page).count()).toBe(0);

    for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown']) await box.press(key);
    expect(await chosen(page).count()).toBe(0);
    await box.press('ArrowDown');
    const id = await chosen(page).getAttribute('id');
    // These keys belong to the input method.
    for (const key of ['ArrowDown', 'Enter', 'Escape'])
      await box.dispatchEvent('keydown', { key, isComposing: true });
    expect(await box.getAttribute('aria-activedescendant')).toBe(id);
    const name = await chosen(page).locator('bdi').first().textContent();
    await box.press('Enter');
    await page.getByRole('heading', { level: 1, name }).waitFor();
  });

  it('lead to a town on a tap, and are never those of other words', async () => {
    const page = await visit('/en/', PHONE);
    await searchBox(page).fill('fjord');
    await list(page).waitFor();
    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route(/suggest\?q=tromso/, async (route) => (await released, route.continue()));
    await searchBox(page).fill('tromso');
    await list(page).waitFor({ state: 'hidden' });
    release();
    await page.getByRole('option', { name: /^Tromsø Town/ }).tap();
    await sees(page, /Near Tromsø/);
    expect(await results(page)).toContain('Fjord One');
  });
});

it('marks what matched, in its own script, in each tab and within a fonds', async () => {
  const marks = (page, within = '.result') => page.locator(`${within} mark`).allTextContents();
  const page = await visit('/en/?q=genika+archeia+kratous');
  expect(await marks(page, '.result [lang=el]')).toEqual(expect.arrayContaining(['Γενικά', 'Κράτους']));
  for (const tab of ['institutions', 'fonds', 'creators']) {
    await page.goto(`${directory.origin}/en/?q=tsouderos&tab=${tab}`);
    expect([tab, await marks(page)]).toEqual([tab, expect.arrayContaining(['Tsouderos'])]);
  }
  await page.goto(`${directory.origin}${(await directory.unit('Direct Taxes')).url}?q=taxes`);
  expect(await marks(page, '.found')).toContain('Taxes');
});

it('offers another spelling, and the tabs that have results', async () => {
  const page = await visit('/en/?q=hampshrie');
  await sees(page, /^Showing results for hampshire$/i);
  await page.locator('.correction a').click();
  await page.waitForURL(/q=hampshire/i);
  expect(await searchBox(page).inputValue()).toMatch(/^hampshire$/i);

  await page.goto(`${directory.origin}/en/?q=tsouderos&country=NO`);
  await sees(page, /there are results of another kind/);
  await page
    .locator('.notice')
    .getByRole('link', { name: /^Creators \d/ })
    .click();
  await sees(page, /^Creators: [1-9]/);
});

it('keeps facets, list, map and address in step, and Back undoes each step', async () => {
  const page = await visit('/en/');
  await page.locator('summary', { hasText: 'Country' }).click();
  await page.getByRole('checkbox', { name: 'Norway 5' }).check();
  await sees(page, '5 institutions');
  await page.waitForFunction(() => document.querySelectorAll('.pin').length === 2);
  await searchBox(page).fill('nowhere');
  await sees(page, 'Not on the map');
  await page.waitForURL(/country=NO&q=nowhere/);
  await page.waitForFunction(() => document.querySelectorAll('.pin').length === 0);

  await page.goBack();
  await sees(page, '5 institutions');
  expect(await searchBox(page).inputValue()).toBe('');
  await page.reload();
  await sees(page, '5 institutions');
});

it('reaches each of many at one spot from the keyboard', async () => {
  const page = await visit('/en/?q=fjord');
  await page.getByRole('button', { name: 'Sites here: 3' }).press('Enter');
  await page.getByRole('dialog').getByRole('link', { name: 'Fjord Two' }).waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('link', { name: 'Fjord Two' }).waitFor();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('heading', { level: 1, name: 'Fjord Three' }).waitFor();
});

it('searches an area across the 180th meridian', async () => {
  const page = await visit('/en/?map=5/-16/180');
  await page.getByRole('button', { name: 'Search this area' }).click();
  await sees(page, /no position on the map \(1\)/);
  await page.locator('.result', { hasText: 'Norway' }).first().waitFor({ state: 'detached' });
  const listed = (await page.locator('.result').allTextContents()).join();
  expect([/Fiji/.test(listed), /Samoa|Tonga/.test(listed), /Norway/.test(listed)]).toEqual([
    true,
    true,
    false,
  ]);
  const pins = await page
    .locator('.pin')
    .evaluateAll((all) => all.map((pin) => pin.getBoundingClientRect().x));
  const { x, width } = await page.locator('.map').boundingBox();
  expect(new Set(pins.filter((at) => at > x && at < x + width).map((at) => at > x + width / 2))).toEqual(
    new Set([true, false]),
  );
});

it('puts a moved map in the address', async () => {
  const page = await visit('/en/?q=fjord');
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await page.waitForURL(/map=11\/69\.6/);
  expect(await results(page)).toHaveLength(4);
});

it('finds what is near a town, and near me', async () => {
  const page = await visit('/en/', {
    geolocation: { latitude: 69.6, longitude: 18.9 },
    permissions: ['geolocation'],
  });
  await page.getByRole('combobox', { name: 'Near a town' }).fill('Stavanger');
  await page
    .getByRole('option', { name: /^Stavanger/ })
    .first()
    .click();
  await sees(page, 'Nothing matches these filters.');
  await page.getByRole('combobox', { name: 'Distance' }).selectOption('250');
  await sees(page, /about 1\d\d km/);
  await page.getByRole('button', { name: 'Near me' }).click();
  await sees(page, 'about 6 km');
  expect((await results(page))[0]).toBe('Fjord One');
});

it('draws its own base map, and asks for street tiles only on a click', async () => {
  const page = await visit('/en/?map=5/48/10');
  const colours = await page
    .locator('canvas.leaflet-tile-loaded')
    .first()
    .evaluate(
      (canvas) =>
        new Set(new Uint32Array(canvas.getContext('2d').getImageData(0, 0, 512, 512).data.buffer)).size,
    );
  expect(colours).toBeGreaterThan(20);
  expect(tileRequests).toEqual([]);
  await Promise.all([
    page.waitForResponse(/\/5\/\d+\/\d+\.png/),
    page.getByRole('button', { name: 'Street map' }).click(),
  ]);
  await page.waitForURL(/tiles=streets/);
});

it('shows markup in a record as text everywhere', async () => {
  const page = await visit(`/en/?q=${encodeURIComponent(MARKUP)}`);
  await page.getByRole('button', { name: 'Show on the map' }).click();
  await page.getByRole('dialog').getByRole('link', { name: MARKUP }).click();
  await sees(page, 'Plan a visit');
  expect([await page.locator('h1').textContent(), await page.locator('img[src=x]').count()]).toEqual([
    MARKUP,
    0,
  ]);
});

it('has list and map as tabs on a phone', async () => {
  const page = await visit('/en/?q=fjord', PHONE);
  expect(await page.locator('.map').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Show on the map' }).first().click();
  await page.getByRole('dialog').getByRole('link', { name: 'Fjord One' }).waitFor();
  await page.getByRole('link', { name: 'List', exact: true }).click();
  await sees(page, 'Fjord Nowhere');
});

it('says when the search fails, and tries again', async () => {
  const page = await visit('/en/');
  await page.context().setOffline(true);
  await searchBox(page).fill('fjord');
  await sees(page, /could not be completed/);
  await page.context().setOffline(false);
  await page.getByRole('button', { name: 'Try again' }).click();
  await sees(page, '4 institutions');
});

it('goes on searching when the map cannot be fetched', async () => {
  const page = await visit('/en/about');
  await page.route(/assets\/results-map/, (route) => route.abort());
  await page.goto(`${directory.origin}/en/`);
  await sees(page, /^The map could not be loaded/);
  await searchBox(page).fill('fjord');
  await sees(page, '4 institutions');
});

it('works without JavaScript', async () => {
  const page = await visit('/en/', { javaScriptEnabled: false });
  await page.getByRole('searchbox').fill('hampshire');
  await searchBox(page).press('Enter');
  await page.getByRole('link', { name: /Hampshire Archives/ }).click();
  await sees(page, 'Sussex Street');
  expect(await page.title()).toMatch(/^Hampshire Archives/);
});

it('is accessible and fits a phone in Greek, whose words are long', async () => {
  const lang = 'el';
  const { url } = await directory.record('Bundesarchiv', { lang });
  for (const path of [`/${lang}/?country=DE,GR`, url, `/${lang}/about`]) {
    const page = await visit(path);
    if (path.includes('?')) {
      await searchBox(page).fill('archiv');
      await page.getByRole('listbox').waitFor();
      await page.locator('.results[aria-busy=false] mark').first().waitFor();
      await searchBox(page).press('ArrowDown');
    }
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
});

it('loads under 200 KB of scripts, with nothing of the desk and one language', async () => {
  const page = await visit('/el/');
  await page.locator('.pin').first().waitFor();
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name, encodedBodySize }) => ({ name, encodedBodySize })),
  );
  const scripts = loaded.filter(({ name }) => name.endsWith('.js'));
  const sources = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
  const sum = (sizes) => sizes.reduce((total, size) => total + size);
  expect(sum(scripts.map(({ encodedBodySize }) => encodedBodySize))).toBeLessThan(200_000);
  expect(sum(sources.map((source) => gzipSync(source).length))).toBeLessThan(200_000);
  expect(sources.filter((source) => /leaflet-container/.test(source))).toHaveLength(1);
  expect(sources.filter((source) => /siteEditor|ZodError|Find an archive/.test(source))).toEqual([]);

  const { strings } = JSON.parse(await page.locator('#page-data').textContent());
  expect(Object.keys(strings)).toEqual(['web', 'standards']);
  expect([strings.web.near.town, strings.web.institution]).toEqual(['Κοντά σε πόλη', undefined]);
  // The search page gets only part of the catalogue, which must hold every key that its scripts name.
  const whole = JSON.parse(readFileSync('locales/el/web.json', 'utf8'));
  const named = Array.from(sources.join().matchAll(/["'`](\w+)\.(\w+)["'`]/g)).filter(
    ([, part, key]) => whole[part]?.[key],
  );
  expect(named.length).toBeGreaterThan(50);
  expect(named.filter(([, part]) => !strings.web[part]).map(([key]) => key)).toEqual([]);
});

it('has an API reference to browse', async () => {
  const page = await visit('/api/docs');
  await page.getByText('Search the published institutions').click();
  await sees(page, /Words to find/);
  expect(await page.title()).toBe('Metroon API');
});
