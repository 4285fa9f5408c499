import { ImportService } from '@metroon/intake';
import { filesIn } from '../../libs/server/intake/src/import/import-files';
import { makeWorld, text } from '../access/world';
import { makeName } from '../support/bare-names';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
let world;
beforeAll(async () => {
  world = await makeWorld(directory);
});

const unit = (title, parentId = world.descriptionId, more = {}) =>
  world.create('description', { title: text(title), parentId, ...more });
const change = (id, fields, kind = 'description') =>
  world.edit(world.admin, kind, id, (record) => Object.assign(record, fields));
const post =
  (route) =>
  (id, body, kind = 'description', person = world.admin) =>
    person.call('POST', `/desk/records/${kind}/${id}/${route}`, body);
const restore = post('restore');
const preview = async (...request) => (await post('restore-preview')(...request)).body;
const remove = async (id) =>
  world.admin.call(
    'DELETE',
    `/desk/records/description/${id}?version=${(await world.latest('description', id)).version}`,
  );
const isPublic = async (id) => (await directory.fetch(`/api/v1/descriptions/${id}`)).status === 200;
const institution = (fields) =>
  world.create('institution', {
    country: 'FR',
    authorisedNames: [{ name: text('Mill Archive') }],
    ...fields,
  });
const idOf = async (title) =>
  (await world.admin.call('GET', `/desk/records/description?q=${title}`)).body.items[0].id;
const findingAid = (name, ...titles) =>
  `<ead><eadheader><eadid mainagencycode="FR-1">${name}</eadid></eadheader><archdesc level="fonds"><did><unittitle>${name}</unittitle></did><dsc>${titles.map((title, index) => `<c><did><unitid>${index + 1}</unitid><unittitle>${title}</unittitle></did></c>`).join('')}</dsc></archdesc></ead>`;

describe('restoring a unit', () => {
  it('names the hidden creator that a public unit would make public again', async () => {
    const id = await unit('Diaries', undefined, { creators: [await makeName(world.archivist, 'Ada Quill')] });
    await change(id, { creators: [] });
    expect((await preview(id, { version: 1 })).exposure).toMatchObject({
      record: false,
      names: [{ text: 'Ada Quill' }],
    });
  });

  it('leaves it internal and in its place, unless asked', async () => {
    const id = await unit('Patients');
    const below = await unit('Case notes', id);
    await unit('Sealed', id, { internal: true });
    const parentId = await unit('Hospital');
    await change(id, { title: text('Inmates'), internal: true, parentId });

    expect(await preview(id, { version: 1 })).toMatchObject({
      exposure: null,
      offers: ['privacy', 'place'],
      changes: [{ before: 'Inmates', after: 'Patients' }],
    });
    await restore(id, { version: 1 });
    expect((await world.latest('description', id)).record).toMatchObject({
      title: text('Patients'),
      internal: true,
      parentId,
    });
    expect(await isPublic(below)).toBe(false);

    const asked = { version: 1, also: ['privacy', 'place'] };
    expect((await preview(id, asked)).exposure).toMatchObject({ record: true, unitsBelow: 1 });
    await restore(id, asked);
    expect(await directory.get(`/api/v1/descriptions/${id}`)).toMatchObject({
      parentId: world.descriptionId,
    });
    expect(await isPublic(below)).toBe(true);
  });

  it('refuses once the unit, or what would become public, has changed', async () => {
    const parentId = await unit('Court', undefined, { internal: true });
    const id = await unit('Trials', parentId);
    await change(id, { title: text('Hearings') });
    expect((await restore(id, { version: 1, currentVersion: 1 })).status).toBe(412);
    await remove(id);
    const { digest, exposure } = await preview(id, { version: 1 });
    expect(exposure).toBeNull();
    await change(parentId, { internal: undefined });
    expect((await restore(id, { version: 1, previewDigest: digest })).status).toBe(412);
    expect((await preview(id, { version: 1 })).exposure).toMatchObject({ record: true });
  });

  it('brings back a removed draft as a draft, or publishes all of it when asked', async () => {
    await directory.import(findingAid('Asylum', 'Wards'), { lang: 'en', draft: true });
    const id = await idOf('Asylum');
    await remove(id);
    expect((await restore(id, { version: 2 })).body.outcome).toBe('drafted');
    expect((await world.latest('description', await idOf('Wards'))).state).toBe('draft');
    await remove(id);
    const asked = { version: 4, also: ['publish'] };
    expect((await preview(id, asked)).exposure).toMatchObject({ record: true, unitsBelow: 1 });
    await restore(id, asked);
    expect(await isPublic(await idOf('Wards'))).toBe(true);
  });

  it('does not publish the drafts that were removed with a published fonds', async () => {
    await directory.import(findingAid('Ships', 'Logs'), { lang: 'en' });
    await directory.import(findingAid('Ships', 'Logs', 'Crew'), { lang: 'en', draft: true });
    const id = await idOf('Ships');
    await remove(id);
    expect((await preview(id, { version: 2 })).exposure).toMatchObject({ record: true, unitsBelow: 1 });
    await restore(id, { version: 2 });
    expect(await directory.titles({ parent: id })).toEqual(['Logs']);
    expect((await world.latest('description', await idOf('Crew'))).state).toBe('draft');
  });

  it('does not publish a version that was only ever a draft', async () => {
    await directory.import(findingAid('Mines', 'Pits'), { lang: 'en' });
    await directory.import(findingAid('Mines', 'Victims'), { lang: 'en', draft: true });
    const id = await idOf('Victims');
    await change(id, { title: text('Shafts') });
    expect((await preview(id, { version: 2, also: ['publish'] })).exposure).toMatchObject({ draft: true });
    await restore(id, { version: 2 });
    expect((await directory.get(`/api/v1/descriptions/${id}`)).title.text).toBe('Shafts');
  });
});

describe('restoring an institution', () => {
  const site = (more) => ({
    kind: 'visiting',
    city: text('Brest'),
    street: text('7 Mill Lane'),
    contacts: [],
    ...more,
  });

  it('keeps contacts, persons and a home address private, unless asked', async () => {
    const entry = (shown) => ({
      holderKind: shown ? 'corporate' : 'family',
      sites: [site({ contacts: [{ kind: 'phone', value: '0611', public: shown }] })],
      contactPersons: shown ? [{ name: text('Ann Lee'), contacts: [], public: true }] : [],
    });
    const id = await institution(entry(true));
    await change(id, entry(false), 'institution');
    expect((await preview(id, { version: 1 }, 'institution')).exposure).toBeNull();
    await restore(id, { version: 1 }, 'institution');
    expect(await directory.text(`/api/v1/institutions/${id}`)).not.toMatch(/"0611"|Ann Lee|Mill Lane/);
    expect((await preview(id, { version: 1, also: ['privacy'] }, 'institution')).exposure).toMatchObject({
      contacts: ['0611'],
      persons: [{ text: 'Ann Lee' }],
      addresses: [{ text: '7 Mill Lane' }],
    });
  });

  it('keeps closures and special days, unless asked', async () => {
    const id = await institution({ sites: [site({ openingHours: 'Mo 09:00-12:00' })] });
    const notices = [{ closed: true, to: '2099-01-08' }];
    await world.edit(world.admin, 'institution', id, ({ sites }) =>
      Object.assign(sites[0], { notices, openingHours: 'Tu 09:00-12:00; 2099 Mar 03 off' }),
    );
    await restore(id, { version: 1 }, 'institution');
    const sites = async () => (await world.latest('institution', id)).record.sites;
    expect(await sites()).toMatchObject([{ notices, openingHours: 'Mo 09:00-12:00; 2099 Mar 03 off' }]);
    await restore(id, { version: 1, also: ['notices'] }, 'institution');
    expect((await sites())[0].notices).toBeUndefined();
  });
});

describe('moving a unit out from below an internal one', () => {
  async function hidden() {
    const id = await unit('Adoptions', await unit('Welfare', undefined, { internal: true }));
    await unit('Files', id);
    return id;
  }
  async function move(person, id, more = {}) {
    const { record, version } = await world.latest('description', id);
    const moved = { ...record, parentId: world.descriptionId };
    return person.call('PUT', `/desk/records/description/${id}`, { record: moved, version, ...more });
  }

  it('is announced, and makes it public only when asked', async () => {
    const id = await hidden();
    const { body } = await world.archivist.call(
      'GET',
      `/desk/units/${id}/move-preview?parent=${world.descriptionId}`,
    );
    expect(body.exposure).toMatchObject({ record: true, unitsBelow: 1 });
    await move(world.archivist, id);
    expect((await world.latest('description', id)).record).toMatchObject({
      parentId: world.descriptionId,
      internal: true,
    });
    const other = await hidden();
    await move(world.archivist, other, { makePublic: true });
    expect([await isPublic(id), await isPublic(other)]).toEqual([false, true]);
  });

  it('is pointed out to the registrar who reviews it', async () => {
    await world.admin.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
    await move(world.archivist, await hidden(), { makePublic: true });
    const { items } = (await world.registrar.call('GET', '/desk/proposals')).body;
    expect(items).toMatchObject([{ exposure: { record: true, unitsBelow: 1 } }]);
  });
});

it.each(['/srv/metroon/in/list.csv', 'C:\\Users\\jo\\list.csv', '\\\\nas\\share\\all.zip/in/list.csv'])(
  'tells the desk neither the folder of %s nor the login name',
  async (path) => {
    const name = `Archive ${path.length}`;
    const bytes = Buffer.from(
      csv([
        ['name', 'culture', 'country'],
        [name, 'en', 'FR'],
      ]),
    );
    await directory.provider(ImportService).runFiles({ author: 'cli:jo' }, [path], filesIn(path, bytes));
    const { id } = await directory.record(name);
    const { items } = (await world.registrar.call('GET', `/desk/records/institution/${id}/history`)).body;
    expect(items).toMatchObject([{ author: 'cli', source: 'import:list.csv' }]);
    const [run] = (await world.registrar.call('GET', '/desk/imports')).body.items;
    expect(run).toMatchObject({ author: 'cli', files: ['list.csv'] });
  },
);
