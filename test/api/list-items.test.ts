import { newItem, withChangedItem } from '@metroon/model';
import { makeWorld, text } from '../access/world';
import { addSource } from '../exchange/oai/sources';
import { useDirectory } from '../support/directory';
import { signUp } from '../support/accounts';

const directory = useDirectory();
const hub = useDirectory({ env: async () => ({ HARVEST_ALLOWED_NETWORKS: '127.0.0.1' }) });
let world;

const phone = (value, more = {}) => ({ kind: 'phone', value, public: true, ...more });
const person = (name, contacts = []) => ({ name: text(name), public: true, contacts });
const site = (street, contacts = []) => ({
  kind: 'visiting',
  street: text(street),
  city: text('Brest'),
  contacts,
});
const edit = (who, change) => world.edit(world[who], 'institution', world.institutionId, change);
const latest = async () => (await world.latest('institution', world.institutionId)).record;
const changeItem = (group, field, index, fields) =>
  (group[field] = withChangedItem(group[field], index, { ...group[field][index], ...fields }));
const streets = ({ sites }) => sites.map(({ street }) => street.texts.en);

async function approve() {
  const [{ id }] = (await world.registrar.call('GET', '/desk/proposals')).body.items;
  return (await world.registrar.call('POST', `/desk/proposals/${id}/decision`, { approve: true })).status;
}

beforeEach(async () => {
  world = await makeWorld(directory);
  await edit('registrar', (record) => {
    record.sites = [site('1 Quay', [phone('01'), phone('02', { public: false })]), site('2 Hill')];
    record.contactPersons = [person('Ada')];
  });
  await world.registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
});

it.each([
  [
    'a phone for a person who was replaced',
    (record) => record.contactPersons[0].contacts.push(phone('03')),
    (record) => (record.contactPersons = [person('Bo')]),
  ],
  [
    'a note for a phone that became a fax',
    ({ sites }) => (sites[0].contacts[0].label = text('Mornings')),
    ({ sites }) => Object.assign(sites[0].contacts[0], { kind: 'fax', value: '09' }),
  ],
])('does not approve %s', async (_, sent, since) => {
  await edit('archivist', sent);
  await edit('registrar', since);
  expect(await approve()).toBe(409);
});

it('approves a corrected street into a new order of sites, with the closure published at once', async () => {
  const notices = [{ closed: true, from: '2090-01-02', to: '2090-01-09' }];
  await edit('archivist', (record) =>
    changeItem(record, 'sites', 1, { street: text('2 High Hill'), notices }),
  );
  await edit('registrar', (record) => record.sites.reverse());
  expect((await directory.record('Harbour')).sites[0]).toMatchObject({ street: text('2 Hill'), notices });
  await approve();
  expect(streets(await directory.record('Harbour'))).toEqual(['2 High Hill', '1 Quay']);
});

it('does not close a site for the one that is to replace it', async () => {
  const notices = [{ closed: true, to: '2090-01-09' }];
  await edit('archivist', (record) => (record.sites[1] = { ...site('3 Moor'), notices }));
  expect((await directory.record('Harbour')).sites.map((one) => one.notices)).toEqual([undefined, undefined]);
});

it('keeps ids through a public PUT and an import, and shows them to no visitor', async () => {
  await edit('registrar', (record) => (record.sites = record.sites.map(newItem)));
  const ids = (await latest()).sites.map(({ itemId }) => itemId);
  const path = `/institutions/${world.institutionId}`;
  const { body, headers } = await world.visitor.call('GET', path);
  expect(JSON.stringify(body)).not.toContain('itemId');

  Object.assign(body.sites[0], { street: text('5 Dock'), contacts: [phone('04')] });
  await world.registrar.call('PUT', path, body, { 'if-match': headers.get('etag') });
  const file =
    'identifier,name,culture,country,street,city,email\nFR-1,Harbour Archive,en,FR,2 Hill,Brest,a@b.fr\n';
  await directory.import(file);
  const { record, version } = await world.latest('institution', world.institutionId);
  expect(record.sites.map(({ itemId }) => itemId)).toEqual(ids);
  expect(record.sites.map(({ contacts }) => contacts.map(({ value }) => value))).toEqual([
    ['04', '02'],
    ['a@b.fr'],
  ]);
  await directory.import(file);
  expect((await world.latest('institution', world.institutionId)).version).toBe(version);
});

it('stores no id twice in a list, and no id that is not one', async () => {
  await edit('registrar', (record) => {
    const ada = newItem(person('Ada'));
    record.contactPersons = [
      ada,
      { ...ada, name: text('Bo') },
      { ...person('Cy'), itemId: { an: 'object' } },
    ];
  });
  const [first, copy, malformed] = (await latest()).contactPersons.map(({ itemId }) => itemId);
  expect([typeof first, copy === first, malformed]).toEqual(['string', false, undefined]);
});

it('harvests the withdrawal of a number in the edit that adds an email address', async () => {
  const remote = await addSource(await signUp(hub, 'admin'), {
    name: 'France',
    url: `${directory.origin}/oai`,
  });
  await remote.settled();
  await edit(
    'registrar',
    ({ sites }) => (sites[0].contacts = [phone('desk@example.org', { kind: 'email' })]),
  );
  await remote.run();
  expect((await hub.record('Harbour')).sites[0].contacts).toMatchObject([{ value: 'desk@example.org' }]);
});
