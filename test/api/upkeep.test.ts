import { parse } from 'csv-parse/sync';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeWorld, text } from '../access/world';
import { useDirectory } from '../support/directory';
import { ead } from '../support/ead';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
const PROSE =
  'identifier,culture,name,city,country,email,openingTimes,history\nFR-3,fr,Archives du Moulin,Nantes,FR,moulin@example.org,Du lundi au vendredi de 9h à 17h,';

let world;
beforeEach(async () => void (world = await makeWorld(directory)));
afterEach(async () => {
  while ((await directory.sql('SELECT FROM job')).length > 0) await sleep(50);
});

const todo = async (person, query) => (await person.call('GET', `/desk/todo?${query}`)).body;
const notes = async (person, list) =>
  Object.fromEntries((await todo(person, `list=${list}`)).items.map(({ name, notes }) => [name.text, notes]));
const pathOf = (message) => `/confirmations/${/\/desk\/confirm\/(\S+)/.exec(message)[1]}`;

describe('the to-do lists', () => {
  it('show each person their own records, and what each lacks', async () => {
    await directory.import(ead({ agency: '', title: 'Stray papers' }));
    expect(await notes(world.archivist, 'incomplete')).toEqual({
      'Harbour Archive': ['Location and address(es)'],
    });
    expect(Object.keys(await notes(world.registrar, 'pins'))).toEqual(['Harbour Archive', 'Valley Archive']);
    expect(Object.keys(await notes(world.archivist, 'fonds'))).toEqual(['Dues']);
    expect((await notes(world.admin, 'fonds'))['Stray papers']).toContain('Holder');
    expect((await notes(world.registrar, 'creators')).Pilots).toContain('Dates of existence');
    expect((await todo(world.neighbour, '')).counts).toMatchObject({ fonds: 0, creators: 0, unconfirmed: 1 });
  });

  it('find hours read from prose, pins abroad and outdated translations', async () => {
    await directory.import(`${PROSE}\n`);
    await directory.import('name,culture,country,latitude,longitude\nAdrift,en,FR,10,10\n');
    for (const en of ['Dues', 'Tolls'])
      await world.edit(world.archivist, 'description', world.descriptionId, (record) => {
        record.title = { original: 'en', texts: { en, fr: 'Droits' } };
      });
    expect(Object.keys(await notes(world.registrar, 'hours'))).toEqual(['Archives du Moulin']);
    expect((await notes(world.registrar, 'pins')).Adrift).toEqual(['The pin lies outside the country']);
    expect(await notes(world.archivist, 'translations')).toEqual({ Tolls: ['French'] });
    expect(await notes(world.neighbour, 'translations')).toEqual({});
  });

  it('are paged', async () => {
    await directory.import(
      `name,culture,country\n${Array.from({ length: 50 }, (_, n) => `Archive ${n},en,FR\n`).join('')}`,
    );
    const first = await todo(world.registrar, 'list=unconfirmed');
    expect([first.total, first.items.length]).toEqual([52, 50]);
    expect(await todo(world.registrar, `list=unconfirmed&cursor=${first.next}`)).toMatchObject({
      items: [{}, {}],
      next: null,
    });
  });
});

describe('a reminder', () => {
  it('goes once to the archivists, else to the public address in its language, else to the registrar', async () => {
    await directory.import(`${PROSE}\nFR-4,fr,=Sans adresse,Lille,FR,,,\n`);
    await world.neighbour.call('POST', `/desk/institutions/${world.neighbourId}/confirmation`);
    const { csv, ...counts } = (await world.registrar.call('POST', '/desk/reminders')).body;
    expect(counts).toEqual({ mailed: 2, unmailed: 1 });
    expect(parse(csv, { bom: true })[1]).toEqual([
      'FR-4',
      "'=Sans adresse",
      '',
      expect.stringContaining('/fr/desk/confirm/'),
    ]);
    expect((await smtp.mailTo(world.archivist.email)).subject).toContain('Harbour Archive still correct');
    expect((await smtp.mailTo('moulin@example.org')).subject).toContain('toujours exacte');
    expect((await world.registrar.call('POST', '/desk/reminders')).body.mailed).toBe(0);
  });

  it('confirms the published entry and its hours once, and leaves a draft unpublished', async () => {
    await directory.import(`${PROSE}\n`);
    await directory.import(`${PROSE}Marker\n`, { draft: true });
    await world.registrar.call('POST', '/desk/reminders');
    const path = pathOf((await smtp.mailTo('moulin@example.org')).text);
    const { body: shown } = await world.visitor.call('GET', path);
    expect([shown.history, shown.sites[0].hoursFromProse]).toEqual([undefined, true]);
    expect((await world.visitor.call('GET', path.replace('confirmations', 'links'))).status).toBe(410);
    expect((await world.visitor.call('POST', path)).status).toBe(204);

    const { history, sites, confirmedOn } = await directory.record('Moulin');
    expect([history, sites[0].hoursFromProse, confirmedOn]).toEqual([
      undefined,
      undefined,
      expect.any(String),
    ]);
    expect(await world.latest('institution', shown.id)).toMatchObject({
      state: 'changed',
      record: { history: text('Marker', 'fr'), confirmedOn },
    });
    expect((await world.visitor.call('POST', path)).status).toBe(410);
  });

  it('expires', async () => {
    await world.registrar.call('POST', '/desk/reminders');
    const path = pathOf((await smtp.mailTo(world.archivist.email)).text);
    await directory.sql('UPDATE link SET expires_at = now()');
    expect((await world.visitor.call('GET', path)).status).toBe(410);
  });
});
