import { makeWorld, text } from '../access/world';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
let world;
beforeEach(async () => {
  world = await makeWorld(directory);
  await world.registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
});

const queue = async (person = world.registrar) => (await person.call('GET', '/desk/proposals')).body.items;
const decide = async (decision) =>
  world.registrar.call('POST', `/desk/proposals/${(await queue())[0].id}/decision`, decision);
const change = (person, fields) =>
  world.edit(person, 'institution', world.institutionId, (record) => Object.assign(record, fields));

it('holds a change back until it is approved, joins it with a later one, and tells both sides', async () => {
  const { archivist, registrar } = world;
  expect((await change(archivist, { history: text('Founded') })).body.outcome).toBe('submitted');
  expect((await directory.record('Harbour')).history).toBeUndefined();
  expect((await smtp.mailTo(registrar.email)).subject).toContain('Harbour Archive');
  expect(await queue()).toMatchObject([
    { changes: [{ path: ['history', 'texts', 'en'], after: 'Founded' }], mayDecide: true },
  ]);
  expect([await queue(world.foreignRegistrar), await queue(world.neighbour)]).toEqual([[], []]);
  await change(registrar, { buildings: text('A warehouse') });
  await decide({ approve: true });
  expect(await directory.record('Harbour')).toMatchObject({
    history: text('Founded'),
    buildings: text('A warehouse'),
  });
  expect((await smtp.mailTo(archivist.email)).subject).toMatch(/^Approved/);
});

it('pages the queue, oldest first', async () => {
  for (const message of ['One', 'Two', 'Three'])
    await world.archivist.call('POST', '/suggestions', {
      type: 'correction',
      kind: 'institution',
      recordId: world.institutionId,
      message,
    });
  const page = async (cursor) =>
    (await world.registrar.call('GET', `/desk/proposals?limit=2&cursor=${cursor}`)).body;
  expect(await page(0)).toMatchObject({
    total: 3,
    next: '2',
    items: [{ message: 'One' }, { message: 'Two' }],
  });
  expect(await page(2)).toMatchObject({ next: null, items: [{ message: 'Three' }] });
});

it('approves nothing over a later change of the same field, and returns the work as a draft', async () => {
  const { archivist, institutionId } = world;
  await change(archivist, { history: text('Mine') });
  await change(world.registrar, { history: text('Theirs') });
  expect([(await decide({ approve: true })).status, (await decide({ approve: false })).status]).toEqual([
    409, 422,
  ]);
  await decide({ approve: false, comment: 'See the new text' });
  expect((await smtp.mailTo(archivist.email)).text).toContain('See the new text');
  expect((await archivist.call('GET', `/desk/records/institution/${institutionId}`)).body).toMatchObject({
    submission: { state: 'returned', comment: 'See the new text' },
    draft: { record: { history: text('Mine') } },
  });
});

it('publishes a closure at once, and only that', async () => {
  await world.edit(world.archivist, 'institution', world.institutionId, ({ sites: [site] }) =>
    Object.assign(site, { seats: 9, notices: [{ closed: true, from: '2090-01-02', to: '2090-01-09' }] }),
  );
  const { state, sites } = await directory.record('Harbour', { at: '2090-01-03T10:00:00Z' });
  expect([state, sites[0].seats]).toEqual(['closed', undefined]);
  expect((await queue())[0].changes).toEqual([{ path: ['sites', 0, 'seats'], after: 9 }]);
});

it('lets an institution’s rule override its country’s', async () => {
  await world.registrar.call('PUT', '/desk/review-rules', {
    scope: 'institution',
    value: world.institutionId,
    review: false,
  });
  expect((await change(world.archivist, { history: text('Founded') })).body.outcome).toBe('published');
});

it('reviews new units and removals too', async () => {
  const { archivist, descriptionId } = world;
  expect(
    (await archivist.call('POST', '/descriptions', { title: 'Ledger', parentId: descriptionId })).status,
  ).toBe(202);
  expect(await directory.titles()).toEqual(['Dues']);
  await decide({ approve: true });
  await archivist.call('DELETE', `/desk/records/description/${descriptionId}?version=1`);
  expect((await directory.titles()).sort()).toEqual(['Dues', 'Ledger']);
  await decide({ approve: true });
  expect(await directory.titles()).toEqual([]);
});

describe('a visitor', () => {
  const suggest = (body) => world.visitor.call('POST', '/suggestions', body);

  it('gets nothing from a claim until it is approved', async () => {
    await suggest({
      type: 'claim',
      recordId: world.institutionId,
      email: 'staff@example.org',
      message: 'I work here',
    });
    const accounts = () =>
      directory.sql(`SELECT institution_ids FROM account WHERE email = 'staff@example.org'`);
    expect(await accounts()).toEqual([]);
    await decide({ approve: true });
    expect(await accounts()).toEqual([{ institution_ids: [world.institutionId] }]);
    expect((await smtp.mailTo('staff@example.org')).text).toContain('/desk/welcome/');
  });

  it('proposes an institution, which is published once approved', async () => {
    await suggest({ type: 'missing', institution: 'Mill Archive', country: 'FR', city: 'Nantes' });
    expect(await directory.names({ q: 'mill' })).toEqual([]);
    await decide({ approve: true });
    expect(await directory.record('mill')).toMatchObject({ approximate: true, identifierScheme: 'minted' });
  });

  it('is stopped after ten suggestions', async () => {
    const statuses = [];
    for (let turn = 0; turn < 11; turn++)
      statuses.push(
        (
          await suggest({
            type: 'correction',
            kind: 'description',
            recordId: world.descriptionId,
            message: 'Typo',
          })
        ).status,
      );
    expect(statuses).toEqual([...Array(10).fill(202), 429]);
  });
});

it.each([
  ['description', (name) => ({ record: { holderId: world.institutionId, title: text(name) } })],
  [
    'authority',
    (name) => ({ record: { authorisedNames: [{ name: text(name) }] }, maintainerId: world.institutionId }),
  ],
])('filters, counts and pages the desk’s list of kind %s', async (kind, body) => {
  const { registrar, archivist, institutionId } = world;
  const ids = [];
  for (const name of ['Lot 10', 'Lôt 2', 'Lot 9', 'Pilot'])
    ids.push((await registrar.call('POST', `/desk/records/${kind}`, body(name))).body.id);
  const list = async (person, query) => {
    const { total, next, items } = (await person.call('GET', `/desk/records/${kind}?${query}`)).body;
    return [total, next, ...items.map(({ name }) => name.text)];
  };
  for (const person of [world.admin, registrar, archivist])
    expect(await list(person, 'q=LOT&limit=2')).toEqual([3, '2', 'Lôt 2', 'Lot 9']);
  for (const person of [world.foreignRegistrar, world.neighbour])
    expect(await list(person, 'q=lot')).toEqual([0, null]);
  await registrar.call('PUT', `/desk/records/${kind}/${ids[3]}`, { ...body('Lot 11'), version: 1 });
  await registrar.call('DELETE', `/desk/records/${kind}/${ids[1]}?version=1`);
  expect(await list(registrar, `q=lot&cursor=1&institution=${institutionId}`)).toEqual([
    3,
    null,
    'Lot 10',
    'Lot 11',
  ]);
  for (const person of [world.admin, archivist])
    expect(await list(person, 'removed=true')).toEqual([1, null, 'Lôt 2']);
});
