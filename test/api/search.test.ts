import { institutionListSchema, mapViewSchema } from '@metroon/model';
import fc from 'fast-check';
import { useDirectory } from '../support/directory';

const directory = useDirectory();

beforeAll(() =>
  directory.import(`identifier,culture,name,otherNames,types,city,region,country,latitude,longitude
FR/AD 069,fr,Archives du Rhône,Dépôt départemental (1796-2014),county,Lyon,Rhône,FR,45.755,4.865
FR/AD 069,en,Rhône Archives,,,,,,,
L2,fr,École de Lyon,,university,Lyon,Rhône,FR,45.733,4.834
L3,fr,Lyon,,Fluvial,Vienne,Isère,FR,45.525,4.874
U1,fr,Fonds sans lieu,,county,,,FR,,
G1,el,Γενικά Αρχεία του Κράτους,,national,Ψυχικό,,GR,38.01,23.78
S1,sv,Örebro stadsarkiv,,municipal,Örebro,,SE,59.27,15.21
J1,ja,国立公文書館,,national,東京,,JP,35.69,139.75
F1,en,Suva Records,,national,Suva,,FJ,-18.14,178.42
W1,en,Apia Records,,national,Apia,,WS,-13.83,-171.76
T1,de,Zwei Häuser,,,Berlin,,DE,52.52,13.40
T1,de,Zwei Häuser,,,Koblenz,,DE,50.35,7.59
`),
);

const identifiers = async (query) => (await directory.list(query)).items.map(({ identifier }) => identifier);
const counts = (facet) => Object.fromEntries(facet.map(({ value, count }) => [value, count]));
const map = (query) => directory.get(`/api/v1/map?${new URLSearchParams(query)}`);

describe('text', () => {
  it.each([
    ['ECOLE', 'L2'],
    ['ΓΕΝΙΚΑ ΑΡΧΕΙΑ ΚΡΑΤΟΥΣ', 'G1'],
    ['rhone arch', 'FR/AD 069'],
    ['depot departemental', 'FR/AD 069'],
    ['frad069', 'FR/AD 069'],
    ['ψυχικο', 'G1'],
    ['isere', 'L3'],
    ['Grèce', 'G1'],
    ['公文書', 'J1'],
    ['koblenz', 'T1'],
  ])('%s finds %s', async (q, identifier) => expect(await identifiers({ q })).toEqual([identifier]));

  it('puts a whole name before a word of a name, and that before a place', async () => {
    expect(await identifiers({ q: 'lyon' })).toEqual(['L3', 'L2', 'FR/AD 069']);
  });

  it('takes nothing typed for syntax', async () => {
    const piece = fc.oneof(
      fc.constantFrom("'", '\\', '&', '|', '!', '(', ':*', '%', '\0', ' ', '"'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
        const q = pieces.join('');
        expect(await directory.list({ q, type: q, region: q, country: q })).toHaveProperty('total');
        expect(await directory.list({ q })).toHaveProperty('total');
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});

describe('the list', () => {
  it('is what the OpenAPI document says', async () => {
    expect(institutionListSchema.safeParse(await directory.list({ near: '45,4' })).error).toBeUndefined();
    expect(mapViewSchema.safeParse(await map({ zoom: 5 })).error).toBeUndefined();
    const { paths } = await directory.get('/api/openapi.json');
    expect(paths['/api/v1/map'].get.parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['q', 'bbox', 'zoom']),
    );
  });

  it('takes the language from lang, else from Accept-Language, and falls back to the original', async () => {
    const name = async (query, language) =>
      (await directory.get(`/api/v1/institutions?q=frad069${query}`, { 'accept-language': language }))
        .items[0].name;
    expect(await name('', 'en-GB,fr;q=0.5')).toEqual({ text: 'Rhône Archives', lang: 'en' });
    expect(await name('&lang=el', 'en')).toEqual({ text: 'Archives du Rhône', lang: 'fr' });
  });

  it('sorts in the reader’s alphabet', async () => {
    expect(await identifiers({ country: 'SE,DE', lang: 'de' })).toEqual(['S1', 'T1']);
    expect(await identifiers({ country: 'SE,DE', lang: 'sv' })).toEqual(['T1', 'S1']);
  });

  it.each([{}, { q: 'r' }, { near: '45,4' }])('pages through %j without a gap or a repeat', async (query) => {
    const paged = [];
    for (let cursor = ''; cursor !== null;) {
      const { items, next } = await directory.list({ ...query, limit: 2, cursor });
      paged.push(...items.map(({ identifier }) => identifier));
      cursor = next;
    }
    expect(paged.length).toBeGreaterThan(2);
    expect(paged).toEqual(await identifiers(query));
  });

  it('counts each facet without its own filter', async () => {
    const { total, facets } = await directory.list({ country: 'fr', type: 'county', lang: 'de' });
    expect(total).toBe(2);
    expect(counts(facets.type)).toEqual({ county: 2, university: 1, fluvial: 1 });
    expect(facets.country).toEqual([{ value: 'FR', count: 2, label: { text: 'Frankreich', lang: 'de' } }]);
    expect(await identifiers({ region: facets.region[0].value })).toEqual(['L2', 'FR/AD 069']);
  });

  it.each([
    'bbox=1,2,3',
    'bbox=0,50,1,40',
    'near=91,0',
    'limit=201',
    'cursor=x',
    'sort=distance',
    'radiusKm=5',
    'at=soon',
  ])('explains what is wrong with %s', async (query) => {
    const response = await directory.fetch(`/api/v1/institutions?${query}`);
    expect([response.status, response.headers.get('content-type')]).toEqual([
      400,
      expect.stringContaining('application/problem+json'),
    ]);
    expect((await response.json()).detail).toContain(query.split('=')[0]);
  });
});

describe('place', () => {
  it('gives the nearest first, and the unplaced last', async () => {
    const { items } = await directory.list({ near: '45.525,4.874', country: 'FR' });
    expect(
      items.map(({ identifier, distanceKm }) => [identifier, distanceKm && Math.round(distanceKm)]),
    ).toEqual([
      ['L3', 0],
      ['L2', 23],
      ['FR/AD 069', 26],
      ['U1', null],
    ]);
  });

  it('keeps to a radius, and counts those it cannot judge', async () => {
    expect(await directory.list({ near: '45.525,4.874', radiusKm: 24 })).toMatchObject({
      total: 2,
      unplaced: 1,
    });
    expect(await identifiers({ placed: false })).toEqual(['U1']);
  });

  it('finds an institution by any of its sites', async () => {
    expect((await directory.list({ near: '50.3,7.6', radiusKm: 20 })).items).toMatchObject([
      { identifier: 'T1', city: { text: 'Koblenz' }, latitude: 50.35 },
    ]);
  });

  it.each(['170,-30,-160,0', '170,-30,200,0', '-190,-30,-160,0'])(
    'crosses the 180th meridian in %s',
    async (bbox) => {
      expect(await identifiers({ bbox })).toEqual(['W1', 'F1']);
      expect((await map({ bbox, zoom: 6 })).features).toHaveLength(2);
    },
  );

  it('measures and frames across that meridian', async () => {
    expect(await directory.list({ near: '-16,180', radiusKm: 1000 })).toMatchObject({
      total: 2,
      extent: [178.42, -18.14, expect.closeTo(188.24), -13.83],
    });
  });

  it.each([0, 3, 8, 18])('has every site in exactly one feature at zoom %i', async (zoom) => {
    const { features } = await map({ zoom });
    expect(features.reduce((sum, { properties }) => sum + properties.count, 0)).toBe(10);
    expect(features.length === 10).toBe(zoom > 8);
  });

  it('filters the map like the list', async () => {
    expect((await map({ q: 'ecole', zoom: 2 })).features).toMatchObject([
      {
        geometry: { coordinates: [4.834, 45.733] },
        properties: { count: 1, name: { text: 'École de Lyon' } },
      },
    ]);
  });

  it('suggests towns by a name in any script', async () => {
    expect((await directory.get('/api/v1/towns?q=Скопје')).items[0]).toMatchObject({
      name: 'Skopje',
      country: 'North Macedonia',
    });
  });
});
