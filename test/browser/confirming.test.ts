import { signUp, visitAs } from '../support/accounts';
import { accessibilityFaults, PHONE, sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const visit = useBrowser(directory);
const PROSE = 'Monday to Friday, 9am to 5pm';

const press = (page, name) => page.getByRole('button', { name }).click();

it('an archivist changes a weekday, then confirms the entry and its hours, each by itself', async () => {
  await directory.import(`name,culture,country,city,openingTimes\nMill Archive,en,FR,Nantes,"${PROSE}"\n`);
  const entry = () => directory.record('Mill');
  const { id } = await entry();
  const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  const page = await visitAs(visit, archivist, `/en/desk/hours/${id}`, PHONE);
  await sees(page, PROSE);
  await page.getByText('Usual hours, seasons and holidays').click();
  const week = page.getByRole('group', { name: 'Usual week' });
  await press(week, /^Monday/);
  await press(week, 'Add hours');
  await press(page, /^Save$/);
  await sees(page, /Saved. The change is live./);
  const edited = {
    openingHours: expect.stringContaining('Mo 09:00-12:00,14:00-17:00'),
    hoursFromProse: true,
  };
  expect((await entry()).sites[0]).toMatchObject(edited);
  expect((await entry()).confirmedOn).toBeUndefined();

  await press(page, 'Confirm the entry');
  await sees(page, 'Is this entry still correct?');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Yes, it is correct');
  await sees(page, /Entry last confirmed/);
  expect((await entry()).sites[0]).toMatchObject(edited);

  await page.getByRole('link', { name: 'Edit the whole entry' }).click();
  await page.getByRole('heading', { level: 1, name: 'Mill Archive' }).waitFor();
  await press(page, 'Confirm the entry');
  await page.getByLabel('I have checked the hours').check();
  await press(page, 'Yes, it is correct');
  await page.getByLabel('I have checked the hours').waitFor({ state: 'detached' });
  expect((await entry()).sites[0]).not.toHaveProperty('hoursFromProse');
});
