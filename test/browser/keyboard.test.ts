import { signUp, visitAs } from '../support/accounts';
import { NARROWEST, sees, settled, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { c, ead } from '../support/ead';

const directory = useDirectory();
const visit = useBrowser(directory);
let id, registrar;
beforeAll(async () => {
  await directory.import(
    'identifier,culture,name,city,country,openingHours\nGB-1,en,Port Archives,Hull,GB,Mo-Su 09:00-17:00\n',
  );
  await directory.import(ead({}, c({ title: 'Whaling logs' })));
  ({ id } = await directory.record('Port'));
  registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
  await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'GB', review: true });
});

/** WCAG 2.4.7 and 2.4.11: the focus is marked, and nothing covers all of it. */
function focusFault() {
  const focused = document.activeElement;
  if (focused === document.body) return undefined;
  const marked = [focused, focused.parentElement, focused.nextElementSibling]
    .filter(Boolean)
    .map((one) => getComputedStyle(one));
  // A date or time field also stops at its own button, which the browser marks.
  if (focused.matches(':focus') && marked.every(({ outlineStyle }) => outlineStyle === 'none'))
    return `unmarked: ${focused.outerHTML}`;
  const isSeen = [...focused.getClientRects()].some(({ x, y, width, height }) =>
    [0.1, 0.5, 0.9].some((part) =>
      (focused.closest('label') ?? focused).contains(
        document.elementFromPoint(x + width / 2, y + height * part),
      ),
    ),
  );
  return isSeen ? undefined : `hidden: ${focused.outerHTML}`;
}

/** Goes to a control with Tab alone, and presses a key or types there. */
async function reach(page, control, { key = 'Enter', type = undefined } = {}) {
  const target = await control.first().elementHandle();
  for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses++) {
    if (presses > 150) throw new Error(`Tab does not reach ${control}`);
    await page.keyboard.press('Tab');
    expect(await page.evaluate(focusFault)).toBeUndefined();
  }
  await (type ? page.keyboard.type(type) : page.keyboard.press(key));
}
const press = (page, name) => reach(page, page.getByRole('button', { name, exact: true }));
async function follow(page, name) {
  const before = page.url();
  await reach(page, page.getByRole('link', { name, exact: true }));
  await page.waitForURL((url) => url.href !== before);
  await settled(page);
}

it('a family historian finds who holds a subject, and notes the visit', async () => {
  const page = await visit('/en/', NARROWEST);
  await reach(page, page.locator('input[name=q]'), { type: 'whaling' });
  await page.keyboard.press('Enter');
  await page.locator('.result').getByText('Whaling').first().waitFor();
  await follow(page, 'Port Archives');
  await sees(page, 'Plan a visit');
  await follow(page, 'Harbour papers');
  await follow(page, 'Whaling logs');
  await press(page, 'Add to visit list');
  await follow(page, 'Visit list 1');
  expect(await page.locator('h2').allTextContents()).toEqual(['Port Archives']);
});

it('an archivist signs in, closes early and edits the entry, and a registrar approves', async () => {
  const { email, password } = await signUp(directory, 'archivist', { institutionIds: [id] });
  const page = await visit(`/en/desk/hours/${id}`, NARROWEST);
  await reach(page, page.getByLabel('Email'), { type: email });
  await reach(page, page.getByLabel('Password'), { type: `${password}\n` });
  await press(page, 'Next week');
  await reach(page, page.getByRole('button', { name: /^Wednesday/ }));
  await reach(page, page.getByLabel('Closes'), { type: '0100P' });
  await press(page, 'Save');
  await sees(page, /Sent for review/);
  await page.goto(`${directory.origin}/en/desk`);
  await follow(page, 'Edit the entry');
  await reach(page, page.getByLabel('Authorised form(s) of name (English)'), { key: 'ControlOrMeta+a' });
  await page.keyboard.type('Dock Archives');
  await press(page, 'Submit for review');
  await sees(page, 'Sent for review.');

  const desk = await visitAs(visit, registrar, '/en/desk/queue', NARROWEST);
  await press(desk, 'Approve');
  await sees(desk, 'Nothing is waiting for review.');
  const { name, sites } = await directory.record('GB-1');
  expect([name.text, sites[0].openingHours]).toEqual([
    'Dock Archives',
    expect.stringContaining('09:00-13:00'),
  ]);
});

it('a registrar imports a list', async () => {
  const page = await visitAs(visit, registrar, '/en/desk/import', NARROWEST);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    reach(page, page.getByLabel('File to import'), { key: 'Space' }),
  ]);
  await chooser.setFiles(directory.file('name,city,country\nMoor Archives,York,GB\n'));
  await sees(page, 'Nothing has been changed yet.');
  await press(page, 'Run the import');
  await sees(page, 'The import is finished.');
  expect(await directory.names({ q: 'moor' })).toEqual(['Moor Archives']);
});
