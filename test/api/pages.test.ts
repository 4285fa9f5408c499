import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useDirectory } from '../support/directory';

const PUBLIC = 'https://archives.example.org';
const directory = useDirectory({
  env: () => ({ PUBLIC_URL: PUBLIC }),
  // A tenth language, added as an operator would add one.
  locales({ path }) {
    const folder = join(path, 'locales');
    cpSync('locales', folder, { recursive: true });
    cpSync('locales/en', join(folder, 'he'), { recursive: true });
    writeFileSync(
      join(folder, 'he/web.json'),
      readFileSync('locales/en/web.json', 'utf8').replace('Find an archive', 'חיפוש ארכיון'),
    );
    return folder;
  },
});
let id;

beforeAll(async () => {
  await directory.import(`identifier,culture,name,history,holdings,street,city,country,latitude,longitude,phone
E1,ar,دار الوثائق,تاريخ طويل,سجلات,كورنيش النيل,القاهرة,EG,30.06,31.22,+20 2 0000
E1,en,House of Documents,A long history,,,Cairo,,,,
`);
  ({ id } = await directory.record('E1'));
});

it('falls back text by text, and marks each with its language and direction', async () => {
  const page = await directory.text(`/en/institutions/${id}`);
  expect(page).toContain('<h1><bdi lang="en" dir="ltr">House of Documents</bdi></h1>');
  expect(page).toContain('lang="en" dir="ltr"><p>A long history</p>');
  expect(page).toContain('lang="ar" dir="rtl"><p>سجلات</p>');
  expect(await directory.text(`/en/institutions/${id}?text=original`)).toContain('<p>تاريخ طويل</p>');
});

it('describes the institution to search engines', async () => {
  const page = await directory.text(`/en/institutions/${id}`);
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(page)[1])).toMatchObject({
    '@type': 'ArchiveOrganization',
    name: 'House of Documents',
    alternateName: 'دار الوثائق',
    address: { addressLocality: 'Cairo', addressCountry: 'EG' },
    geo: { latitude: 30.06 },
    telephone: '+20 2 0000',
  });
  const sitemap = await directory.text('/sitemap.xml');
  for (const lang of ['en', 'fr', 'el', 'mk', 'es', 'it', 'de', 'pt', 'ar', 'he']) {
    expect(page).toContain(`hreflang="${lang}" href="${PUBLIC}/${lang}/institutions/${id}"`);
    expect(sitemap).toContain(`<loc>${PUBLIC}/${lang}/institutions/${id}</loc>`);
  }
});

it('serves a language that was added as files', async () => {
  expect(await directory.text('/he/')).toMatch(/<html lang="he" dir="rtl">.*<h1>חיפוש ארכיון<\/h1>/s);
});

it('sends a visitor to their own language', async () => {
  const target = async (path, language) =>
    (await directory.fetch(path, { 'accept-language': language })).headers.get('location');
  expect(await target('/?q=a', 'sv,pt-BR;q=0.8')).toBe('/pt/?q=a');
  expect(await target(`/institutions/${id}`, 'sv')).toBe(`/en/institutions/${id}`);
});

it.each([
  ['/fr/institutions/unknown', 404, 'fr'],
  ['/xx/', 404, 'en'],
  ['/el/?bbox=oops', 400, 'el'],
])('answers %s with a page that leads on', async (path, status, lang) => {
  const response = await directory.fetch(path);
  expect(response.status).toBe(status);
  expect(await response.text()).toContain(`class="button primary" href="/${lang}/"`);
});

describe('compression and validators', () => {
  const varies = ({ headers }) => headers.get('vary').toLowerCase().split(', ').sort();

  it.each([
    ['/en/', ['accept-encoding']],
    ['/api/v1/descriptions', ['accept-encoding', 'accept-language']],
    ['/api/openapi.json', ['accept-encoding', 'accept-language']],
  ])('answers %s with 304 while it is unchanged', async (path, vary) => {
    const plain = await directory.fetch(path, { 'accept-encoding': 'identity' });
    const again = await directory.fetch(path, { 'if-none-match': plain.headers.get('etag') });
    expect([plain.headers.get('content-encoding'), varies(plain)]).toEqual([null, vary]);
    expect([again.status, await again.text(), varies(again)]).toEqual([304, '', vary]);
    expect((await directory.fetch(path, { 'if-none-match': 'W/"other"' })).status).toBe(200);
  });

  it.each(['/el/', '/api/openapi.json', '/sitemap.xml'])('compresses %s', async (path) => {
    const packed = await directory.fetch(path, { 'accept-encoding': 'br, gzip' });
    const plain = await directory.fetch(path, { 'accept-encoding': 'identity' });
    expect([packed.headers.get('content-encoding'), await packed.text()]).toEqual([
      'gzip',
      await plain.text(),
    ]);
  });

  it.each([
    ['gzip, deflate, br', 'br', '.br'],
    ['gzip', 'gzip', '.gz'],
    ['identity', null, ''],
  ])('sends a script as it was built for "%s"', async (accepted, encoding, suffix) => {
    const [path] = /\/assets\/[^"]+\.js/.exec(await directory.text('/en/'));
    const response = await directory.fetch(path, { 'accept-encoding': accepted });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': expect.stringContaining('javascript'),
      'content-length': String(readFileSync(`dist/web/client${path}${suffix}`).length),
      'cache-control': expect.stringContaining('immutable'),
      vary: 'accept-encoding',
    });
    expect(response.headers.get('content-encoding')).toBe(encoding);
    expect(await response.text()).toBe(readFileSync(`dist/web/client${path}`, 'utf8'));
    const validators = { 'accept-encoding': accepted, 'if-none-match': response.headers.get('etag') };
    expect((await directory.fetch(path, validators)).status).toBe(304);
    expect((await directory.fetch('/assets/none.js', validators)).status).toBe(404);
  });
});
