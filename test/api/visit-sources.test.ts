import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

const load = (...given) => {
  const rows = given.map((row) => ({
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
const stored = async () => (await directory.stored())[0];
const openingHours = 'Mo-Fr 09:00-17:00';

describe('closures beside a stated schedule', () => {
  it.each([
    ['Closed 21 December to 4 January', 'Closed 21 December to 4 January'],
    ['21 December to 4 January', 'Closed: 21 December to 4 January'],
  ])('hold: %s', async (closures, shown) => {
    await load({ openingHours, closures });
    expect(await at('2027-12-21T10:00:00Z')).toMatchObject({ state: 'closed', hoursUnconfirmed: false });
    expect((await directory.list({ at: '2027-12-21T10:00:00Z', open: true })).total).toBe(0);
    expect((await at('2027-12-20T10:00:00Z')).state).toBe('open');
    const before = await directory.record('Archive');
    expect(before.openingTimes.texts.en).toBe(shown);
    await load({ openingHours, closures });
    expect((await directory.record('Archive')).version).toBe(before.version);
  });

  it('yield to the hours given for a date', async () => {
    await load({ openingHours: `${openingHours}; 2027 Aug 03 09:00-13:00`, closures: 'August' });
    expect((await at('2027-08-03T10:00:00Z')).state).toBe('open');
    expect((await at('2027-08-04T10:00:00Z')).state).toBe('closed');
  });

  it('leave the hours unconfirmed until they can be read', async () => {
    expect(JSON.stringify(await load({ openingHours, closures: 'Stocktaking week' }))).toContain(
      'closuresUnread',
    );
    expect(await at('2027-08-03T10:00:00Z')).toMatchObject({ state: 'open', hoursUnconfirmed: true });
    await load({ openingHours, closures: 'August' });
    expect(await at('2027-08-03T10:00:00Z')).toMatchObject({ state: 'closed', hoursUnconfirmed: false });
  });
});

it.each([
  ['Mo-Fr 9:00-5:00', true],
  ['Mo 09:00-12:00,1:00-4:00', true],
  ['Fr 20:00-02:00', false],
  ['24/7', false],
])('warns of the 12-hour clock in %s: %s', async (hours, warns) => {
  expect(JSON.stringify(await load({ openingHours: hours })).includes('nightHours')).toBe(warns);
});

it.each([
  ['DE', 48.14, 11.58, '2027-01-06', 'closed'],
  ['DE', 52.52, 13.4, '2027-01-06', 'open'],
  ['GB', 55.95, -3.19, '2027-08-02', 'closed'],
  ['FR', 48.58, 7.75, '2027-03-26', 'closed'],
  ['FR', 48.69, 6.18, '2027-03-26', 'open'],
])(
  'takes regional holidays from coordinates alone: %s %d %d',
  async (country, latitude, longitude, day, state) => {
    await load({ openingHours: `${openingHours}; PH off`, country, latitude, longitude });
    expect((await at(`${day}T10:00:00Z`)).state).toBe(state);
  },
);

describe('an institution in two towns', () => {
  const SUNDAY = '2027-02-07T11:00:00Z';
  beforeEach(() =>
    load(
      { country: 'DE', street: 'A 1', city: 'Koblenz', latitude: 50.34, longitude: 7.57, openingHours },
      {
        country: 'DE',
        street: 'B 2',
        city: 'Rastatt',
        latitude: 48.86,
        longitude: 8.2,
        openingHours: 'Su 10:00-18:00',
      },
    ),
  );

  it.each([{ near: '50.34,7.57', radiusKm: 20 }, { bbox: '7,50,8,51' }])(
    'has the state of its sites in %j',
    async (area) => {
      const item = await at(SUNDAY, area);
      expect([item.city.text, item.state, item.stateSite]).toEqual(['Koblenz', 'closed', undefined]);
    },
  );

  it('names the open site where it shows another', async () => {
    const item = await at(SUNDAY);
    const named = { state: 'open', stateSite: { text: 'Rastatt' } };
    expect(item).toMatchObject({ city: { text: 'Koblenz' }, ...named });
    expect(await directory.get(`/api/v1/institutions/${item.id}?at=${SUNDAY}`)).toMatchObject(named);
    expect((await at('2027-02-08T11:00:00Z')).stateSite).toBeUndefined();
  });

  it('gives the hours of the day asked for', async () => {
    expect(await at(SUNDAY, { openOn: '2027-02-14T12:00' })).toMatchObject({
      city: { text: 'Rastatt' },
      day: { date: '2027-02-14', intervals: [{ from: '10:00', to: '18:00' }] },
    });
  });
});

it.each([
  [
    { 'Number of seats': 24, 'Notice period': '2 weeks' },
    { seats: 24, bookingNoticeDays: 14 },
  ],
  [
    { Arbeitsplätze: 10, 'Notice period': '48 hours' },
    { seats: 10, bookingNoticeDays: 2 },
  ],
  [{ Barrierefrei: 'ja', Gebühren: 'keine' }, { facts: { stepFree: true, fees: false } }],
  [{ 'Admission fee': 'Free', 'Car park': 'Free' }, { facts: { fees: false, parking: true } }],
  [{ 'Admission fee': '£5', Photography: 'Yes (no flash)' }, { facts: { fees: true, ownCamera: true } }],
  [
    { 'Order in advance': 'Yes', 'Disabled toilet': 'No', Photocopying: 'Yes' },
    { facts: { advanceOrders: true, accessibleToilet: false, copies: true } },
  ],
])('reads the facts of %j', async (cells, site) => {
  await load(cells);
  expect((await stored()).sites[0]).toMatchObject(site);
});

it.each([
  ['Mo-Fr 09:00-17:00; Dec 24 09:00-12:00; Aug off; Su,PH off', true],
  ['Mo-Fr 09:00-17:00; Jul-Aug Mo-Fr 09:00-12:00', false],
])('gives the JSON-LD of %s a regular week: %s', async (hours, regular) => {
  await load({ openingHours: hours });
  const page = await directory.text(`${(await directory.record('Archive')).url}?date=2037-12-21`);
  const data = JSON.parse(/ld\+json">(.*?)<\/script>/.exec(page)[1]);
  expect(data.openingHoursSpecification.map(({ validFrom }) => !validFrom)).toEqual(Array(5).fill(regular));
  if (regular)
    expect(data.specialOpeningHoursSpecification[0]).toMatchObject({
      validFrom: '2037-12-24',
      closes: '12:00',
    });
});
