import { institutionViewSchema, intervalListSchema } from '@metroon/model';
import ICAL from 'ical.js';
import { readFileSync } from 'node:fs';
import { useDirectory } from '../support/directory';
import { EAG_2012 } from '../support/eag';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

const load = (cells, ...more) => {
  const rows = [cells, ...more].map((row) => ({
    identifier: 'A',
    name: 'Archive',
    culture: 'en',
    country: 'GB',
    latitude: 51.5,
    longitude: -0.1,
    ...row,
  }));
  const header = [...new Set(rows.flatMap(Object.keys))];
  return directory.import(csv([header, ...rows.map((row) => header.map((column) => row[column] ?? ''))]));
};
const at = async (instant, query = {}) => (await directory.list({ at: instant, ...query })).items[0];
const day = (daysAhead) => new Date(Date.now() + daysAhead * 86_400_000).toISOString().slice(0, 10);

describe('the state', () => {
  const [header, ...cases] = readFileSync('test/api/hours-cases.tsv', 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));

  it.each(cases.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]]))))(
    'is $state: $kind',
    async ({ at: instant, state, kind, ...cells }) => {
      await load(cells);
      expect([
        kind,
        (await at(instant)).state,
        (await directory.list({ at: instant, open: true })).total,
      ]).toEqual([kind, state, Number(state === 'open')]);
    },
  );

  it.each([
    [{ country: 'DE', latitude: 48.14, longitude: 11.58, city: 'München' }, '2027-01-06T10:00:00Z', 'closed'],
    [{ country: 'DE', latitude: 52.52, longitude: 13.4, city: 'Berlin' }, '2027-01-06T10:00:00Z', 'open'],
    [{ country: 'FR', latitude: -20.88, longitude: 55.45 }, '2027-12-20T08:00:00Z', 'closed'],
    [{ timeZone: 'Asia/Tokyo' }, '2027-02-02T01:00:00Z', 'open'],
    [{ country: 'IT', latitude: '', longitude: '' }, '2027-02-02T08:30:00Z', 'open'],
    [{ country: 'US', latitude: '', longitude: '' }, '2027-02-02T16:00:00Z', 'unknown'],
  ])('follows the zone and the holidays of %j', async (place, instant, state) => {
    await load({ openingHours: 'Mo-Fr 09:00-17:00; PH off', ...place });
    expect((await at(instant)).state).toBe(state);
  });

  it('is that of the reading rooms together, with its next change', async () => {
    await load(
      { street: 'A', openingHours: 'Mo 09:00-13:00', exhibitionHours: '24/7' },
      { street: 'B', latitude: 53.8, openingHours: 'Mo 12:00-17:00' },
      { siteKind: 'storage', street: 'C', latitude: 52, openingHours: '24/7' },
    );
    expect(await at('2027-02-01T10:00:00Z')).toMatchObject({
      state: 'open',
      nextChange: { state: 'closed', time: '17:00', daysAhead: 0 },
    });
    expect(await at('2027-02-02T10:00:00+01:00')).toMatchObject({
      state: 'closed',
      nextChange: { at: '2027-02-08T09:00:00.000Z', daysAhead: 6 },
    });
    const { features } = await directory.get('/api/v1/map?zoom=9&at=2027-02-01T10:00:00Z');
    expect(features.map(({ properties }) => properties.state).sort()).toEqual(['closed', 'open']);
  });

  it('warns on a public holiday of which the schedule says nothing', async () => {
    await load({ openingHours: 'Mo-Fr 09:00-17:00' });
    const christmas = await at('2028-12-25T10:00:00Z');
    expect(christmas).toMatchObject({ state: 'open', holidayUnstated: true });
    expect(await at('2028-12-20T10:00:00Z')).not.toHaveProperty('holidayUnstated');
    expect(await directory.text(`${christmas.url}?date=2028-12-25`)).toContain('check before you go');
    await load({ openingHours: 'Mo-Fr 09:00-17:00; PH 10:00-12:00' });
    expect(await at('2028-12-25T10:00:00Z')).not.toHaveProperty('holidayUnstated');
  });

  it('reports a malformed expression with its place, and stays unknown', async () => {
    expect((await load({ openingHours: 'Mo-Fr 09:00-17:70' })).problems).toMatchObject([
      { key: 'badSchedule', line: 2, values: { position: 13 } },
    ]);
    expect((await at('2027-02-01T10:00:00Z')).state).toBe('unknown');
  });

  it('follows changed prose until a schedule is stated', async () => {
    const monday = '2027-02-01T10:00:00Z';
    await load({ openingTimes: 'Monday 9am-5pm' });
    expect(await at(monday)).toMatchObject({ state: 'open', hoursUnconfirmed: true });
    expect(await directory.text((await at(monday)).url)).toMatch(
      /Monday 9am-5pm.*class="week".*have not been confirmed/s,
    );
    expect((await load({ openingTimes: 'Some mornings' })).keys).toEqual(['hoursUnread']);
    expect((await at(monday)).state).toBe('unknown');
    await load({ openingHours: 'Tu 09:00-17:00' });
    await load({ openingTimes: 'Monday 9am-5pm' });
    expect(await at(monday)).toMatchObject({ state: 'closed', hoursUnconfirmed: false });
  });

  it('is closed in a closure, which has a reason in each language and then expires', async () => {
    await load(
      {
        openingHours: '24/7',
        closedDates: `${day(-1)}/${day(3)}: Flood|${day(-9)}: Long ago`,
        notices: `${day(5)}: New entrance`,
      },
      { culture: 'fr', closedDates: `${day(-1)}/${day(3)}: Inondation` },
    );
    const record = await directory.record('Archive', { lang: 'fr' });
    expect(institutionViewSchema.safeParse(record).error).toBeUndefined();
    expect(record).toMatchObject({ state: 'closed', nextChange: { date: day(4), state: 'open' } });
    const page = await directory.text(record.url);
    expect(['Inondation', 'New entrance', 'Long ago'].map((text) => page.includes(text))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('filters', () => {
  const SATURDAY = 'Sa 09:00-12:00';
  beforeEach(() =>
    load(
      {
        identifier: 'A',
        name: 'All of it',
        openingHours: SATURDAY,
        'Step-free': 'yes',
        ownCamera: 'Oui',
        fees: 'no',
        staffLanguages: 'Welsh, fr',
      },
      { identifier: 'B', name: 'Stairs', openingHours: SATURDAY, 'Step-free': 'no', ownCamera: 'yes' },
      {
        identifier: 'C',
        name: 'Weekdays',
        openingHours: 'Mo-Fr 09:00-17:00; Sa "by appointment"',
        'Step-free': 'yes',
        ownCamera: 'yes',
      },
      { identifier: 'D', name: 'Two sites', street: 'Near', 'Step-free': 'yes', ownCamera: 'yes' },
      { identifier: 'D', name: 'Two sites', street: 'Far', latitude: 55, openingHours: SATURDAY },
    ),
  );

  it.each([
    [{ openOn: '2027-02-06' }, ['All of it', 'Stairs', 'Two sites']],
    [{ openOn: '2027-02-06T12:00' }, []],
    [{ openOn: '2027-02-06T11:00', near: '51.5,0', radiusKm: 50, sort: 'name' }, ['All of it', 'Stairs']],
    [{ openOn: '2027-02-06', near: '51.5,0', radiusKm: 50, service: 'step-free,ownCamera' }, ['All of it']],
    [{ service: 'no-stepFree' }, ['Stairs']],
    [{ service: 'no-fees,staff-cy' }, ['All of it']],
    [{ service: 'stepFree', q: 'week' }, ['Weekdays']],
  ])('%j hold at one and the same site', async (query, names) => {
    expect(await directory.names(query)).toEqual(names);
    const { features } = await directory.get(`/api/v1/map?${new URLSearchParams(query)}`);
    expect(features.reduce((sum, { properties }) => sum + properties.count, 0)).toBe(names.length);
  });

  it('reach the page under the API’s name', async () => {
    const { headers } = await directory.fetch('/en/?openOn=2027-01-09T10:00');
    expect(headers.get('location')).toBe('/en/?day=2027-01-09&time=10%3A00');
  });

  it('combine with the facet counts', async () => {
    const { facets } = await directory.list({ openOn: '2027-02-06', service: 'ownCamera' });
    expect(facets.service.map(({ value, count }) => `${value} ${count}`)).toEqual([
      'no-fees 1',
      'stepFree 1',
      'ownCamera 2',
      'staff-cy 1',
      'staff-fr 1',
    ]);
    expect(facets.country).toMatchObject([{ count: 2 }]);
  });
});

it('takes facts from EAG, and leaves the rest not stated', async () => {
  const services = `<accessibility question="yes"/><services><searchroom><workPlaces><num unit="site">12</num></workPlaces><readersTicket>Am Empfang</readersTicket>
    <photographAllowance>yes (without flash)</photographAllowance></searchroom><internetAccess question="no"/></services></repository>`;
  await directory.import(EAG_2012.replace('</repository>', services));
  const [main, branch] = (await directory.record('DE-T1')).sites;
  expect([main.facts, main.seats, branch.facts]).toEqual([
    { stepFree: true, readersCard: true, ownCamera: true, internet: false },
    12,
    undefined,
  ]);
});

describe('to take away', () => {
  const NAME = 'Αρχείο; "Α, Β" \\ '.repeat(5).trim();
  let path;
  beforeEach(async () => {
    await load({
      name: NAME,
      street: '1 Quay, Dock',
      city: 'London',
      email: 'a@example.org',
      openingHours: 'Mo-Su 09:00-12:00,13:00-17:00',
      copyingHours: 'Fr 10:00-11:00',
      closedDates: `${day(10)}: Audit`,
    });
    path = `/api/v1/institutions/${(await directory.record('London')).id}`;
  });

  it('lists the intervals between two dates, across a change of the clocks', async () => {
    const list = await directory.get(`${path}/hours?from=2037-03-27&to=2037-03-29`);
    expect(intervalListSchema.safeParse(list).error).toBeUndefined();
    expect(
      list.items
        .filter(({ from }) => from < '12')
        .map(({ service, start }) => `${service} ${start.slice(8, 16)}`),
    ).toEqual(['readingRoom 27T09:00', 'copying 27T10:00', 'readingRoom 28T09:00', 'readingRoom 29T08:00']);
    for (const range of ['from=2027-02-02&to=2027-02-01', 'from=2027-01-01&to=2029-01-01', 'from=2027-02-30'])
      expect((await directory.fetch(`${path}/hours?${range}`)).status).toBe(400);
  });

  it('gives a calendar and a card that an independent parser reads', async () => {
    const events = new ICAL.Component(ICAL.parse(await directory.text(`${path}/hours.ics`)))
      .getAllSubcomponents('vevent')
      .map((event) => new ICAL.Event(event));
    expect(
      events
        .filter(({ startDate }) => startDate.toString().startsWith(day(10)))
        .map(({ summary }) => summary),
    ).toEqual([`${NAME}: Closed – Audit`]);
    expect(new Set(events.map(({ uid }) => uid)).size).toBeGreaterThan(180);
    const text = await directory.text(`${path}/contact.vcf`);
    const card = new ICAL.Component(ICAL.parse(text));
    expect(
      [
        card.getFirstPropertyValue('adr')[2],
        card.getFirstPropertyValue('email'),
        card.getFirstPropertyValue('org'),
      ].flat(),
    ).toEqual(['1 Quay, Dock', 'a@example.org', NAME]);
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  });

  it('puts the hours in the JSON-LD', async () => {
    const data = JSON.parse(
      /ld\+json">(.*?)<\/script>/.exec(await directory.text(path.replace('/api/v1', '/en')))[1],
    );
    expect(data).toMatchObject({
      openingHours: 'Mo-Su 09:00-12:00,13:00-17:00',
      specialOpeningHoursSpecification: [{ validFrom: day(10) }],
    });
    expect(data.openingHoursSpecification).toHaveLength(14);
  });
});
