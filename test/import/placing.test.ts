import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';

const directory = useDirectory();
beforeEach(() => directory.empty());

async function place(cells) {
  const { keys } = await directory.import(
    csv([
      ['name', ...Object.keys(cells)],
      ['Archive', ...Object.values(cells)],
    ]),
    { lang: 'en' },
  );
  return { keys, ...(await directory.list()).items[0] };
}

it.each([
  [{ city: 'Θεσσαλονίκη', country: 'GR' }, 40.6, 22.9],
  [{ city: 'Munich', country: 'Germany' }, 48.1, 11.6],
  [{ city: 'St-Etienne Cedex 2', country: 'FR' }, 45.4, 4.4],
  [{ city: 'Saint-Denis', postalCode: '97400', country: 'FR' }, -20.9, 55.4],
  [{ city: 'Portland', state: 'ME', country: 'US' }, 43.7, -70.3],
  [{ address: '12 rue de Paris, 35000 Rennes', country: 'FR' }, 48.1, -1.7],
  [{ address: 'West Street, Boston, Lincolnshire PE21 8QR' }, 53, 0],
  [{ address: 'High St, Lewes, East Sussex, BN7 1XG' }, 50.9, 0],
  [{ address: '501 Whitaker St, Savannah, Georgia', country: 'US' }, 32.1, -81.1],
  [{ address: 'Штип, ул. Кочани 12', country: 'MK' }, 41.7, 22.2],
])('places %j at its town', async (cells, latitude, longitude) => {
  expect(await place(cells)).toMatchObject({
    approximate: true,
    latitude: expect.closeTo(latitude, 0),
    longitude: expect.closeTo(longitude, 0),
  });
});

it.each([
  [{ city: 'Springfield', country: 'US' }, 'townAmbiguous'],
  [{ city: 'Nowhereville-sur-Rien', country: 'FR' }, 'townUnknown'],
  [{ address: '12 rue de Paris', country: 'FR' }, 'townUnknown'],
])('leaves %j in the list, unplaced', async (cells, key) => {
  expect(await place(cells)).toMatchObject({ latitude: null, longitude: null, keys: [key] });
});

it('turns swapped coordinates round and says so', async () => {
  expect(await place({ country: 'FR', latitude: 2.35, longitude: 48.85 })).toMatchObject({
    latitude: 48.85,
    keys: ['swappedCoordinates'],
  });
});

it('keeps a point outside its country and says so', async () => {
  expect(await place({ country: 'ES', latitude: 37.38, longitude: 5.99 })).toMatchObject({
    longitude: 5.99,
    keys: ['outsideCountry'],
  });
});

it('falls back on the town when the coordinates are unreadable', async () => {
  expect(await place({ country: 'FR', city: 'Lyon', latitude: 'north', longitude: 400 })).toMatchObject({
    approximate: true,
    keys: ['badCoordinates'],
  });
});

it('drops an exact pin when the town changes', async () => {
  await place({ identifier: 'A', country: 'FR', city: 'Lyon', latitude: 45.75, longitude: 4.83 });
  expect(await place({ identifier: 'A', country: 'FR', city: 'Lille' })).toMatchObject({
    approximate: true,
    latitude: expect.closeTo(50.6, 0),
  });
});

it('puts the house number where the inferred language has it', async () => {
  await directory.import('Name,Straße,Hausnummer,Ort,Land\nBistumsarchiv,Domplatz,1,Erfurt,DE\n');
  expect((await directory.stored())[0].sites[0].street.texts).toEqual({ de: 'Domplatz 1' });
});

it('makes a site of each point of a MultiPoint', async () => {
  const geometry = {
    type: 'MultiPoint',
    coordinates: [
      [-5.99, 37.39],
      [-4.42, 36.72],
    ],
  };
  await directory.import(JSON.stringify({ type: 'Feature', properties: { name: 'Archivo' }, geometry }));
  expect(await directory.stored()).toMatchObject([
    { sites: [{ position: { latitude: 37.39 } }, { position: { latitude: 36.72 } }] },
  ]);
});
