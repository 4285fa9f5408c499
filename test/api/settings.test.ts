import { textIn } from '@metroon/language';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const HEADER = 'identifier,culture,name,city,country,type\n';
let admin;

beforeEach(async () => {
  await directory.empty();
  admin = await signUp(directory, 'admin');
});

describe('identifier patterns', () => {
  const setPattern = async (user, country, template) =>
    (await user.call('PUT', '/desk/identifier-patterns', { country, template })).status;
  const identifiers = async () => (await directory.stored()).map(({ identifier }) => identifier);

  it('are set by the registrar of the country', async () => {
    const registrar = await signUp(directory, 'registrar', { countries: ['FR'], regions: ['GB-kent'] });
    expect(await setPattern(registrar, 'FR', 'FR-###')).toBe(204);
    expect(await setPattern(registrar, 'FR', 'FR-\\d+')).toBe(422);
    expect(await setPattern(registrar, 'GB', 'GB-###')).toBe(403);
    const { body } = await registrar.call('GET', '/desk/identifier-patterns');
    expect(body).toMatchObject([{ country: 'FR', template: 'FR-###' }]);
  });

  it('give an import the free numbers, and the usual identifiers once they run out', async () => {
    await setPattern(admin, 'FR', 'FR-#');
    await directory.import(`${HEADER}FR-1,fr,Archives du Lac,Annecy,FR,\n`);
    const rows = Array.from({ length: 8 }, (_, n) => `,fr,Musée ${n},Lyon,FR,\n`).join('');
    const list = `${HEADER}${rows}FR-2,fr,Archives du Port,Brest,FR,\n`;
    await directory.import(list);
    expect(await identifiers()).toEqual([
      ...[...'123456789'].map((n) => `FR-${n}`),
      expect.stringMatching(/^MTR-FR-/),
    ]);
    expect(await directory.import(list)).toMatchObject({ unchanged: 9 });
  });

  it('refuse a changed identifier in the editor, spare an old one, and mint a missing one', async () => {
    await directory.import(`${HEADER}LAC,fr,Archives du Lac,Annecy,FR,\n`);
    await setPattern(admin, 'FR', 'FR-@##');
    const path = `/desk/records/institution/${(await directory.record('Lac')).id}`;
    const { record, version } = (await admin.call('GET', path)).body;
    const refusal = await admin.call('PUT', path, { version, record: { ...record, identifier: 'FR-123' } });
    expect(refusal).toMatchObject({ status: 422, body: { detail: expect.stringContaining('FR-A01') } });
    const edit = await admin.call('PUT', path, {
      version,
      record: { ...record, history: textIn('fr', 'Ancien.') },
    });
    expect(edit.body.outcome).toBe('published');
    const authorisedNames = [{ name: textIn('fr', 'Archives du Port') }];
    await admin.call('POST', '/desk/records/institution', { record: { authorisedNames, country: 'FR' } });
    expect(await identifiers()).toEqual(['FR-A01', 'LAC']);
  });
});

it('deletes a type only if it was added and no institution has it', async () => {
  const path = '/desk/vocabularies/types';
  await admin.call('POST', path, { label: { original: 'en', texts: { en: 'Unused' } } });
  await directory.import(`${HEADER}GB-9,en,Mill Archives,Hull,GB,Windmill\n`, { draft: true });
  const statuses = [];
  for (const code of ['windmill', 'museum', 'unused', 'unused'])
    statuses.push((await admin.call('DELETE', `${path}/${code}`)).status);
  expect(statuses).toEqual([409, 409, 204, 404]);
});

it('adds a type that imports then know, and rewords a built-in one', async () => {
  const path = '/desk/vocabularies/types';
  const label = { original: 'en', texts: { en: 'Harbour archives', fr: 'Archives portuaires' } };
  expect((await admin.call('POST', path, { label })).body.code).toBe('harbour-archives');
  expect((await admin.call('POST', path, { label })).status).toBe(409);
  await admin.call('PUT', `${path}/museum`, { label: textIn('en', 'Museum or gallery') });
  await directory.import(
    `${HEADER}FR-1,fr,Port,Brest,FR,Archives portuaires\nFR-2,fr,Lac,Annecy,FR,museum\n`,
  );
  const typeOf = async (q, lang) => (await directory.record(q, { lang })).typeLabels[0].label.text;
  expect([await typeOf('Port', 'en'), await typeOf('Lac', 'en'), await typeOf('Lac', 'fr')]).toEqual([
    'Harbour archives',
    'Museum or gallery',
    'Musée',
  ]);
});

it('shows the name, the about page and the offered languages', async () => {
  const profile = {
    name: { original: 'fr', texts: { fr: 'Annuaire <b>', el: 'Ευρετήριο' } },
    about: textIn('fr', 'Tenu par **le conseil**. <script>'),
    languages: ['fr', 'el'],
  };
  expect((await admin.call('PUT', '/site', { ...profile, languages: ['ja'] })).status).toBe(400);
  expect((await admin.call('PUT', '/site', profile)).status).toBe(200);
  const page = await directory.text('/fr/about');
  expect(page).toContain('Annuaire &lt;b&gt;</title>');
  expect(page).toContain('<strong>le conseil</strong>. &lt;script&gt;');
  expect(page).not.toContain('hreflang="de"');
  expect(await directory.text('/el/nowhere')).toContain('Ευρετήριο</a>');
  expect((await directory.fetch('/', { 'accept-language': 'de' })).headers.get('location')).toBe('/el/');
});

it('takes a logo by its content', async () => {
  const svg = btoa('<svg xmlns="http://www.w3.org/2000/svg"/>');
  expect((await admin.call('PUT', '/site/logo', { content: svg })).status).toBe(422);
  const { logo } = (await admin.call('PUT', '/site/logo', { content: PNG })).body;
  expect(await directory.text('/en/')).toContain(`src="${logo}"`);
  expect((await directory.fetch(logo)).headers.get('content-type')).toBe('image/png');
  await admin.call('DELETE', '/site/logo');
  expect((await directory.fetch(logo)).status).toBe(404);
});
