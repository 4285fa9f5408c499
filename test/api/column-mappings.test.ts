import { setTimeout as sleep } from 'node:timers/promises';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const LIST = 'name,city,country,email,Texte\nArchives du port,Brest,FR,anne@example.org,Fondées en 1901\n';
const REORDERED =
  'Texte,email,country,city,name\nFondées en 1901,anne@example.org,FR,Brest,Archives du port\n';
const GERMAN = 'name,city,country,email,Texte\nHafenarchiv,Kiel,DE,post@example.org,Gegründet 1901\n';
const columns = [
  { header: 'email', field: 'unmapped' },
  { header: 'Texte', field: 'history' },
];

async function upload(user, step, content, settings = {}) {
  const { id } = (await user.call('POST', '/desk/uploads?name=list.csv', Buffer.from(content))).body;
  let view = (await user.call('POST', `/desk/uploads/${id}/${step}`, settings)).body;
  for (; view.state.endsWith('ing'); await sleep(30))
    view = (await user.call('GET', `/desk/uploads/${id}`)).body;
  return view;
}

describe('a corrected column mapping', () => {
  let admin, colleague, german;
  beforeAll(async () => {
    admin = await signUp(directory, 'admin');
    colleague = await signUp(directory, 'registrar', { countries: ['FR'], email: 'colleague@example.org' });
    german = await signUp(directory, 'registrar', { countries: ['DE'], email: 'german@example.org' });
    await upload(await signUp(directory, 'registrar', { countries: ['FR', 'DE'] }), 'run', LIST, { columns });
  });

  it.each([
    ['the same file', LIST],
    ['its columns in another order', REORDERED],
  ])('is remembered for a colleague with %s', async (_, content) => {
    const { report, settings } = await upload(colleague, 'preview', content);
    expect(report).toMatchObject({ remembered: { country: 'FR', columns }, records: { total: 0 } });
    expect(settings.columns).toEqual(columns);
  });

  it('still holds a column back when the list gains another', async () => {
    await upload(admin, 'run', LIST.replace('Texte', 'Texte,phone').replace('1901', '1901,02 98 00 00 00'));
    const { sites } = await directory.record('port');
    expect(sites[0].contacts.map(({ kind }) => kind)).toEqual(['phone']);
  });

  it("does not govern another country's file, whoever sends it", async () => {
    for (const user of [german, admin])
      expect((await upload(user, 'preview', GERMAN)).report.remembered).toBeUndefined();
  });

  it('is forgotten by an import without it, but not by a preview', async () => {
    await upload(colleague, 'preview', LIST, { columns: [] });
    expect((await upload(colleague, 'preview', LIST)).report.remembered).toBeDefined();
    await upload(colleague, 'run', LIST, { columns: [] });
    expect((await upload(colleague, 'preview', LIST)).report.remembered).toBeUndefined();
  });
});
