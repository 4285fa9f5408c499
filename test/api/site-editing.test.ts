import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { useGeocoder } from '../support/geocoder';

const geocoder = useGeocoder();
const directory = useDirectory({ env: geocoder.env });
let user;

beforeAll(async () => void (user = await signUp(directory, 'registrar', { countries: ['GB'] })));

describe('the calendar preview', () => {
  const preview = (request) =>
    user.call('POST', '/desk/hours-preview', {
      place: { country: 'GR' },
      closures: [],
      from: '2027-04-29',
      days: 5,
      ...request,
    });
  const states = ({ body }) => body.days.map(({ intervals }) => intervals[0]?.state ?? 'closed');

  it('keeps the site’s own Easter, holidays and closures', async () => {
    const answer = await preview({
      expression: '09:00-14:00; easter -2 days off',
      closures: [{ to: '2027-05-03' }],
    });
    expect(states(answer)).toEqual(['open', 'closed', 'open', 'open', 'closed']);
    expect(answer.body).toMatchObject({ timeZone: 'Europe/Athens', fault: null });
    expect(answer.body.days[3].holiday).toMatch(/Easter/);
  });

  it('gives the position of a fault, and shows neither it nor missing hours as closed', async () => {
    const faulty = await preview({ expression: 'Mo-Fr nine' });
    expect(faulty.body.fault).toEqual({ position: 7, found: 'nine' });
    expect([...states(faulty), ...states(await preview({}))]).toEqual(Array(10).fill('unknown'));
  });

  it('shows the days of a site whose zone is not known, and says so', async () => {
    const answer = await preview({ expression: '24/7', place: {}, days: 1 });
    expect([answer.body.timeZone, states(answer)]).toEqual([null, ['open']]);
  });

  it.each([{ days: 400 }, { from: '0001-01-01' }, { from: '2027-02-30' }])('refuses %j', async (request) => {
    expect((await preview(request)).status).toBe(400);
  });
});

describe('the street geocoder', () => {
  const search = (q) => user.call('GET', `/desk/geocode?${new URLSearchParams({ q })}`);
  beforeEach(() => directory.sql('TRUNCATE geocoder_answer, geocoder_turn'));

  it('names the directory, credits the data, and asks the same thing once', async () => {
    const answers = await Promise.all(['1 Quay & Dock', '1  quay & dock '].map(search));
    for (const { body } of answers)
      expect(body).toEqual({
        items: [{ name: '1, Quay <b>Street</b>, Hull', latitude: 53.7412, longitude: -0.3321 }],
        attribution: 'Data © OpenStreetMap contributors, ODbL 1.0',
      });
    expect(geocoder.requests).toHaveLength(1);
    const [{ url, words, userAgent }] = geocoder.requests;
    expect([url.pathname, url.searchParams.get('key'), words.toLowerCase()]).toEqual([
      '/nominatim/search',
      'k',
      '1 quay & dock',
    ]);
    expect(userAgent).toMatch(new RegExp(`^Metroon .*${directory.origin}`));
  });

  it('leaves a second between two requests, even after a failure', async () => {
    await search('overloaded');
    await Promise.all(['one', 'two'].map(search));
    const [first, second, third] = geocoder.requests.map(({ at }) => at);
    expect(Math.min(second - first, third - second)).toBeGreaterThanOrEqual(1000);
  });

  it('asks nothing while another process has the turn', async () => {
    await directory.sql(`INSERT INTO geocoder_turn (free_at) VALUES (now() + interval '1 hour')`);
    expect((await search('Quay')).status).toBe(429);
    expect(geocoder.requests).toEqual([]);
  });

  it.each(['overloaded', 'garbled'])('explains an answer that is %s, and does not keep it', async (words) => {
    expect(await search(words)).toMatchObject({
      status: 502,
      body: { detail: expect.stringContaining('place the pin by hand') },
    });
    expect(await directory.sql('SELECT FROM geocoder_answer')).toEqual([]);
  });
});
