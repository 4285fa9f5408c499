import { WriteTurns } from '@metroon/store';
import { makeWorld, text } from '../access/world';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
let world;
beforeEach(async () => void (world = await makeWorld(directory)));

const status = async (answer) => (await answer).status;
async function put(path, change, person = world.archivist) {
  const { body, headers } = await world.visitor.call('GET', path);
  change(body);
  return person.call('PUT', path, body, { 'if-match': headers.get('etag') });
}
const unit = (title, parentId, more = {}) =>
  world.create('description', { title: text(title), parentId, ...more });
const finding = (
  ...titles
) => `<ead><eadheader><eadid mainagencycode="FR-1">ship</eadid></eadheader><archdesc level="fonds">
  <did><unitid>S</unitid><unittitle>Ships</unittitle></did><dsc>${titles.map(([code, title]) => `<c><did><unitid>${code}</unitid><unittitle>${title}</unittitle></did></c>`).join('')}</dsc></archdesc></ead>`;

describe('PUT', () => {
  it('takes what GET returned, and keeps what that left out', async () => {
    const { institutionId: id, archivist } = world;
    await world.edit(archivist, 'institution', id, (record) => {
      record.holderKind = 'family';
      Object.assign(record.sites[0], {
        street: text('7 Mill Lane'),
        contacts: [{ kind: 'phone', value: '1', public: false }],
      });
    });
    const { body } = await put(`/institutions/${id}`, (view) => {
      view.name.text = 'Port Archive\0';
      view.sites[0].contacts.push({ kind: 'phone', value: '2', public: true });
    });
    expect([body.name.text, body.version, body.sites[0].street]).toEqual(['Port Archive', 3, undefined]);
    expect((await world.latest('institution', id)).record.sites).toMatchObject([
      { street: text('7 Mill Lane'), contacts: [{ value: '2' }, { value: '1' }] },
    ]);
    expect(await directory.names({ q: 'port' })).toEqual(['Port Archive']);
  });

  it('changes nothing of a description or a creator that comes back as it was', async () => {
    const child = await unit('Ledger', world.descriptionId, { dates: [{ text: '19th century' }] });
    for (const path of [`/descriptions/${child}`, `/authorities/${world.authorityId}`])
      expect((await put(path, () => {})).body.version).toBe(1);
    const { body } = await put(`/descriptions/${child}`, (view) =>
      Object.assign(view, {
        title: { text: 'Cash book', lang: 'en' },
        dates: [{ ...view.dates[0], text: '1920s' }],
      }),
    );
    expect(body).toMatchObject({
      title: { text: 'Cash book' },
      years: { from: 1920, to: 1929 },
      institutionId: world.institutionId,
    });
  });

  it('needs the current version, and lets one of two at once through', async () => {
    const path = `/institutions/${world.institutionId}`;
    const { body, headers } = await world.visitor.call('GET', path);
    const send = (name, etag) =>
      status(world.archivist.call('PUT', path, { ...body, name }, etag && { 'if-match': etag }));
    expect([await send('A', undefined), await send('A', '"stale"')]).toEqual([428, 412]);
    expect((await Promise.all(['A', 'B'].map((name) => send(name, headers.get('etag'))))).sort()).toEqual([
      200, 412,
    ]);
  });

  it.each([
    [{ openingHours: 'Mo 25:70' }, /position \d/],
    [{ timeZone: 'Mars/Olympus' }, /sites\.0\.timeZone/],
    [{ bookingUrl: 'javascript:1' }, /sites\.0\.bookingUrl/],
  ])('names the fault in %j', async (fields, detail) => {
    const { body } = await put(`/institutions/${world.institutionId}`, (view) =>
      Object.assign(view.sites[0], fields),
    );
    expect(body).toMatchObject({ status: 422, detail: expect.stringMatching(detail) });
  });
});

it('creates an institution from a name and a town, placed and with an identifier', async () => {
  const sites = [{ kind: 'visiting', city: text('Nantes'), contacts: [] }];
  const { status: code, body } = await world.registrar.call('POST', '/institutions', {
    name: 'River Archive',
    sites,
  });
  expect([code, body.identifier.slice(0, 7), body.approximate]).toEqual([201, 'MTR-FR-', true]);
  expect(
    await status(world.registrar.call('POST', '/institutions', { name: 'Twin', identifier: 'fr/1' })),
  ).toBe(409);
});

it('lets an archivist move nothing out of or into their scope', async () => {
  const { archivist, neighbourId, institutionId, descriptionId, authorityId, edit } = world;
  const theirs = await unit('Theirs', null, { holderId: neighbourId });
  const lent = await unit('Lent', theirs, { holderId: institutionId });
  await unit('Deposit', descriptionId, { holderId: neighbourId });
  const refusals = [
    await edit(archivist, 'description', descriptionId, (record) => (record.holderId = neighbourId)),
    await edit(archivist, 'description', descriptionId, (record) => (record.parentId = theirs)),
    await edit(archivist, 'description', theirs, (record) => (record.holderId = institutionId)),
    await edit(archivist, 'description', lent, (record) => (record.parentId = descriptionId)),
    await archivist.call('DELETE', `/desk/records/description/${descriptionId}?version=1`),
    await archivist.call('POST', '/descriptions', {
      title: 'Mine',
      parentId: theirs,
      holderId: institutionId,
    }),
    await edit(archivist, 'institution', institutionId, (record) => (record.country = 'DE')),
    await edit(archivist, 'institution', institutionId, (record) => record.aliases.push({ value: 'FR-2' })),
    await edit(world.registrar, 'institution', institutionId, (record) => (record.country = 'DE')),
  ];
  expect(refusals.map((answer) => answer.status)).toEqual(Array(9).fill(403));
  await edit(archivist, 'authority', authorityId, (record) => (record.scopes = [`holder:${neighbourId}`]));
  expect((await world.latest('authority', authorityId)).record.scopes).toEqual([`holder:${institutionId}`]);
});

describe('a tree', () => {
  it('is reordered, and a unit moves to another with all below it, but never below itself', async () => {
    const { archivist, descriptionId: top, edit } = world;
    const [first, second] = [await unit('First', top), await unit('Second', top)];
    const leaf = await unit('Leaf', first);
    await edit(archivist, 'description', second, (record) => (record.position = -0.5));
    expect(await directory.titles({ parent: top })).toEqual(['Second', 'First']);
    expect(await status(edit(archivist, 'description', first, (record) => (record.parentId = leaf)))).toBe(
      422,
    );
    await edit(archivist, 'description', first, (record) => (record.parentId = null));
    expect(await directory.unit('Leaf')).toMatchObject({
      fonds: { id: first },
      institutionId: world.institutionId,
    });
    expect(await directory.titles({ parent: top })).toEqual(['Second']);
  });

  it('is removed and brought back, without what was removed before', async () => {
    const { archivist, descriptionId: top } = world;
    const [, weeded] = [await unit('Kept', top), await unit('Weeded', top)];
    for (const id of [weeded, top])
      await archivist.call('DELETE', `/desk/records/description/${id}?version=1`);
    expect([await directory.titles(), await status(directory.fetch(`/api/v1/descriptions/${top}`))]).toEqual([
      [],
      410,
    ]);
    await archivist.call('POST', `/desk/records/description/${top}/restore`, { version: 1 });
    expect((await directory.titles()).sort()).toEqual(['Dues', 'Kept']);
  });

  it('keeps its drafts unpublished when another unit changes', async () => {
    await directory.import(finding([1, 'Logs'], [2, 'Charts']), { lang: 'en' });
    await directory.import(finding([1, 'Logs'], [2, 'Charts revised'], [3, 'Crew']), {
      lang: 'en',
      draft: true,
    });
    await world.edit(
      world.archivist,
      'description',
      (await directory.unit('Logs')).id,
      (record) => (record.title = text('Log books')),
    );
    expect((await directory.titles()).sort()).toEqual(['Charts', 'Dues', 'Log books', 'Ships']);
  });
});

it('keeps a history with diffs, and restores from it', async () => {
  const { archivist, institutionId: id } = world;
  await world.edit(archivist, 'institution', id, (record) => (record.history = text('Founded')));
  const [latest] = (await archivist.call('GET', `/desk/records/institution/${id}/history`)).body.items;
  expect(latest).toMatchObject({ version: 2, author: archivist.email, source: 'editor' });
  expect(latest.changes).toContainEqual({ path: ['history', 'texts', 'en'], after: 'Founded' });
  await archivist.call('POST', `/desk/records/institution/${id}/restore`, { version: 1 });
  const { version, history } = await directory.record('Harbour');
  expect([version, history]).toEqual([3, undefined]);
});

describe('an import', () => {
  it('fills what a person left alone, and reports what it would have overwritten, every time', async () => {
    await world.edit(
      world.archivist,
      'institution',
      world.institutionId,
      ({ sites }) => (sites[0].openingHours = 'Tu 10:00-12:00'),
    );
    for (const history of ['Founded', 'Founded in 1900']) {
      const { problems } = await directory.import(
        csv([
          ['identifier', 'name', 'culture', 'country', 'city', 'openingHours', 'history'],
          ['FR-1', 'Harbour Archive', 'en', 'FR', 'Brest', 'Mo-Su 09:00-17:00', history],
        ]),
      );
      expect(problems).toMatchObject([
        { key: 'editKept', line: 2, values: { fields: 'sites.openingHours' } },
      ]);
      expect(await directory.record('Harbour')).toMatchObject({
        history: text(history),
        sites: [{ openingHours: 'Tu 10:00-12:00' }],
      });
    }
  });

  it('keeps the units that a person changed, added and removed', async () => {
    const { archivist } = world;
    await directory.import(finding([1, 'Logs'], [2, 'Charts'], [3, 'Crew']), { lang: 'en' });
    const [logs, charts] = [await directory.unit('Logs'), await directory.unit('Charts')];
    await world.edit(archivist, 'description', logs.id, (record) => (record.title = text('Log books')));
    await archivist.call('DELETE', `/desk/records/description/${charts.id}?version=1`);
    await unit('Added', logs.parentId);
    const { keys } = await directory.import(finding([1, 'Logs'], [2, 'Charts'], [3, 'Crew lists']), {
      lang: 'en',
    });
    expect(keys).toEqual(expect.arrayContaining(['editKept', 'unitsKept']));
    expect(await directory.titles({ parent: logs.parentId })).toEqual(['Log books', 'Crew lists', 'Added']);
  });

  it('keeps a creator’s edited history', async () => {
    const creators = (history, dates) =>
      csv([
        ['culture', 'typeOfEntity', 'authorizedFormOfName', 'history', 'datesOfExistence'],
        ['en', 'Corporate body', 'Tug Company', history, dates],
      ]);
    await directory.import(creators('Towed', '1900-1910'));
    await world.edit(
      world.admin,
      'authority',
      (await directory.creator('Tug')).id,
      (record) => (record.history = text('Towed barges')),
    );
    expect((await directory.import(creators('Towed', '1900-1920'))).keys).toContain('editKept');
    expect(await directory.creator('Tug')).toMatchObject({
      history: text('Towed barges'),
      datesText: '1900-1920',
    });
  });
});

describe('while an import is running', () => {
  it('edits wait without starving the public, and then say why they failed', async () => {
    const turns = directory.provider(WriteTurns);
    const { patienceMs } = turns;
    const [begun, released] = [Promise.withResolvers(), Promise.withResolvers()];
    const inspect = () => (begun.resolve(), released.promise);
    const importing = directory.import('name,country\nHarbour Archive,FR', { inspect });
    await begun.promise;
    const path = `/institutions/${world.institutionId}`;
    const rename = () => put(path, (record) => (record.history = text('Founded by the guild.')));
    try {
      turns.patienceMs = 200;
      expect(await rename()).toMatchObject({
        status: 503,
        body: { detail: expect.stringMatching(/import/) },
      });
      turns.patienceMs = patienceMs;
      const edits = Array.from({ length: 15 }, rename);
      const waiting = () =>
        directory.sql(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`,
        );
      while ((await waiting()).length === 0);
      expect(await status(world.visitor.call('GET', path))).toBe(200);
      expect(await waiting()).toHaveLength(1);
      released.resolve();
      expect(await Promise.all(edits.map(status))).toContain(200);
    } finally {
      turns.patienceMs = patienceMs;
      released.resolve();
      await importing;
    }
  });
});
