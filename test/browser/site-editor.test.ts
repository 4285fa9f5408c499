import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { useGeocoder } from '../support/geocoder';

const geocoder = useGeocoder();
const directory = useDirectory({ env: geocoder.env });
const visit = useBrowser(directory);
let page, id;
let count = 0;

const press = (name) =>
  page
    .getByRole('button', { name, exact: typeof name === 'string' })
    .first()
    .click();
const unfold = (title) => page.locator('summary', { hasText: title }).first().click();

async function publishedSite() {
  await press('Publish');
  await sees(page, 'Your changes are published.');
  return (await directory.stored()).find(({ identifier }) => identifier === `GB-${count}`).sites[0];
}

beforeEach(async () => {
  const name = `Port Archives ${++count}`;
  await directory.import(`identifier,culture,name,city,country\nGB-${count},en,${name},Beverley,GB\n`);
  ({ id } = (await directory.list()).items.find((item) => item.name.text === name));
  const user = await signUp(directory, 'archivist', { institutionIds: [id] });
  page = await visitAs(visit, user, `/en/desk/records/institution/${id}`);
});

it('confirms a derived pin with one click', async () => {
  await unfold('Place on the map');
  await press('The pin is right');
  expect((await publishedSite()).position).toEqual({
    latitude: 53.84587,
    longitude: -0.42332,
    origin: 'stated',
  });
});

it('finds a town and an address, then moves the pin by hand and by keyboard', async () => {
  await unfold('Place on the map');
  await press('Find the town');
  await press(/^Beverley, /);
  await page.getByLabel('Street address', { exact: true }).fill('1 Quay');
  await page.keyboard.press('Enter');
  await sees(page, /OpenStreetMap contributors, ODbL/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press('1, Quay <b>Street</b>, Hull');
  expect(geocoder.requests.map(({ words }) => words)).toEqual(['1 Quay']);

  const pin = page.locator('.site-map .pin:not(.pin-approximate)');
  // Hovering would scroll inside the map, which Leaflet undoes.
  await page.locator('.site-map').evaluate((map) => map.scrollIntoView({ block: 'center' }));
  const { x, y } = await pin.boundingBox();
  await page.mouse.move(x + 12, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + 90, y, { steps: 5 });
  await page.mouse.up();
  await page.getByLabel('Latitude').fill('99');
  await sees(page, 'Give a number from -90 to 90.');
  await page.getByLabel('Latitude').fill('53.75');
  const { position } = await publishedSite();
  expect(position).toMatchObject({ latitude: 53.75, origin: 'stated' });
  expect(position.longitude).toBeGreaterThan(-0.3);
});

it('states hours with a season and a closure, and facts, without any syntax', async () => {
  await unfold('Hours, closures and notices');
  await press('Set the weekly hours');
  await press('Add a season');
  await page
    .getByRole('group', { name: 'Seasons and monthly days' })
    .getByRole('button', { name: /^Friday/ })
    .click();
  await press('Closed all day');
  await press('Add a yearly closure');
  await page.getByRole('combobox', { name: 'Last order' }).selectOption('minutes');
  await page.locator('.site-calendar').getByText('09:00–17:00').first().waitFor();
  await unfold('What visitors need to know');
  await page.getByRole('radiogroup', { name: 'Lift' }).getByLabel('No', { exact: true }).check();
  await page.getByLabel('Seats for readers').fill('12');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await publishedSite()).toMatchObject({
    openingHours: 'Mo-Fr 09:00-17:00; Jul 01-Aug 31 Fr off; PH off; Dec 24-Jan 01 off',
    lastOrder: '30',
    facts: { lift: false },
    seats: 12,
  });
});
