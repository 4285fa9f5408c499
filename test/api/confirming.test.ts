import { UnconfirmedEdits1797934100000 } from '../../libs/server/platform/src/database/migrations/1797934100000-unconfirmed-edits';
import { makeWorld, text } from '../access/world';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const SPECIAL_DAY = '2031 Mar 04 09:00-12:00';

let world, id, archivist;
const list = (closing, history = '', options = {}) =>
  directory.import(
    `identifier,culture,name,city,country,openingTimes,history\nFR-3,fr,Archives du Moulin,Nantes,FR,Du lundi au vendredi de 9h à ${closing}h,${history}\n`,
    options,
  );
const entry = () => directory.get(`/api/v1/institutions/${id}`);
const site = async () => (await entry()).sites[0];
const edit = (person, change) => world.edit(person, 'institution', id, change);
const confirm = (query = '') => archivist.call('POST', `/desk/institutions/${id}/confirmation?${query}`);
const requireReview = () =>
  world.registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
const waiting = async () => (await world.registrar.call('GET', '/desk/proposals')).body.items[0];
const approve = async () =>
  world.registrar.call('POST', `/desk/proposals/${(await waiting()).id}/decision`, { approve: true });

beforeEach(async () => {
  world = await makeWorld(directory);
  await list(17);
  ({ id } = await directory.record('Moulin'));
  archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
});

it('does not follow from a save, a PUT or a review', async () => {
  await edit(world.registrar, (record) =>
    Object.assign(record, { history: text('Saved'), confirmedOn: '2026-01-01' }),
  );
  await world.registrar.call(
    'PUT',
    `/institutions/${id}`,
    { ...(await entry()), history: text('Put') },
    { 'if-match': '*' },
  );
  await requireReview();
  await edit(archivist, (record) => (record.history = text('Reviewed')));
  await approve();
  const { version, confirmedOn, sites } = await entry();
  expect([version, confirmedOn, sites[0].hoursFromProse]).toEqual([4, undefined, true]);
  expect((await world.registrar.call('GET', '/desk/reminders')).body.due).toBe(3);
});

it('is an act of its own, for the version that was seen, and outlasts a review and a restore', async () => {
  await requireReview();
  await edit(archivist, (record) => (record.history = text('Reviewed')));
  expect((await confirm('version=7')).status).toBe(412);
  await confirm('version=1');
  expect((await confirm('version=1')).status).toBe(204);
  const { confirmedOn, version, sites } = await entry();
  expect([confirmedOn, version, sites[0].hoursFromProse]).toEqual([expect.any(String), 2, true]);
  expect((await approve()).status).toBe(200);
  await world.registrar.call('POST', `/desk/records/institution/${id}/restore`, { version: 1 });
  expect(await entry()).toMatchObject({ confirmedOn, version: 4 });
  await confirm('hours=true');
  expect(await site()).not.toHaveProperty('hoursFromProse');
});

it('keeps a changed date in an unconfirmed week, whose other days follow the prose', async () => {
  await requireReview();
  await edit(archivist, ({ sites }) => (sites[0].openingHours += `; ${SPECIAL_DAY}`));
  await approve();
  await edit(world.registrar, (record) => (record.history = text('Saved')));
  await list(17, 'Fondées en 1900');
  expect(await site()).toMatchObject({
    openingHours: `Mo-Fr 09:00-17:00; ${SPECIAL_DAY}`,
    hoursFromProse: true,
  });
  await list(18);
  const followed = { openingHours: `Mo-Fr 09:00-18:00; ${SPECIAL_DAY}`, hoursFromProse: true };
  expect(await site()).toMatchObject(followed);

  const exported = await directory.text(`/api/v1/institutions/${id}/export?format=csv`);
  await directory.empty();
  await directory.import(exported);
  expect((await directory.record('Moulin')).sites[0]).toMatchObject(followed);
});

it('keeps a changed weekday unconfirmed through imports, until the hours are confirmed', async () => {
  const openingHours = 'Mo 10:00-12:00; Tu-Fr 09:00-17:00';
  await edit(archivist, ({ sites }) => (sites[0].openingHours = openingHours));
  await list(18);
  expect(await site()).toMatchObject({ openingHours, hoursFromProse: true });
  await edit(archivist, ({ sites }) => delete sites[0].hoursFromProse);
  await list(19);
  const {
    confirmedOn,
    sites: [confirmed],
  } = await entry();
  expect([confirmed.openingHours, confirmed.hoursFromProse, confirmed.hoursAsRead, confirmedOn]).toEqual([
    openingHours,
    undefined,
    undefined,
    undefined,
  ]);
});

it('does not pass to hours that were read anew while it waited for review', async () => {
  await requireReview();
  await edit(archivist, ({ sites }) => delete sites[0].hoursFromProse);
  await list(18);
  await approve();
  expect(await site()).toMatchObject({ openingHours: 'Mo-Fr 09:00-18:00', hoursFromProse: true });
});

it('leaves the hours that were read with their site when another is put first', async () => {
  await edit(archivist, ({ sites }) => sites.push({ kind: 'visiting', city: text('Rezé'), contacts: [] }));
  await edit(archivist, ({ sites }) => sites.reverse());
  const hours = async () => (await entry()).sites.map((one) => [one.openingHours, one.hoursFromProse]);
  const expected = [
    [undefined, undefined],
    ['Mo-Fr 09:00-17:00', true],
  ];
  expect(await hours()).toEqual(expected);
  await list(17, 'Fondées en 1900');
  expect(await hours()).toEqual(expected);
  await list(18);
  expect(await hours()).toEqual(expected);
});

it('leaves unconfirmed the other hours of a newer draft', async () => {
  await list(18, '', { draft: true });
  await confirm('hours=true');
  expect(await site()).not.toHaveProperty('hoursFromProse');
  expect((await world.latest('institution', id)).record.sites[0]).toMatchObject({
    openingHours: 'Mo-Fr 09:00-18:00',
    hoursFromProse: true,
  });
});

it('is taken out of changes that were sent when every save set the date', async () => {
  await requireReview();
  await edit(archivist, (record) => (record.history = text('Reviewed')));
  await directory.sql(`UPDATE proposal SET edit = jsonb_set(edit, '{record,confirmedOn}', '"2026-01-01"')`);
  await new UnconfirmedEdits1797934100000().up({ query: directory.sql });
  await confirm();
  expect((await waiting()).changes.map(({ path }) => path[0])).toEqual(['history']);
  expect((await approve()).status).toBe(200);
});
