import { globSync, readFileSync } from 'node:fs';
import { visitAs } from '../support/accounts';
import { accessibilityFaults, NARROWEST, settled, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { everyPage } from './every-page';

const directory = useDirectory();
const visit = useBrowser(directory);
let pages;
beforeAll(async () => void (pages = await everyPage(directory)));

it('has an address for every page of the desk', () => {
  const patterns = globSync('apps/web/src/*/pages.ts').flatMap((file) =>
    readFileSync(file, 'utf8').match(/(?<=path: ')[^']*/g),
  );
  const isTried = (pattern) =>
    [...pages.ofVisitors, ...pages.ofAccounts].some((path) =>
      new RegExp(`^/desk${pattern.replace(/:\w+/g, '[^/]+')}$`).test(path),
    );
  expect([patterns.length > 20, patterns.filter((pattern) => !isTried(pattern))]).toEqual([true, []]);
});

describe.each([
  ['left to right on a wide screen', 'en', {}],
  ['right to left at 320 px', 'ar', NARROWEST],
])('%s', (_name, lang, screen) => {
  it.each(['ofVisitors', 'ofAccounts'])(
    'axe finds nothing on the pages %s, and none scrolls sideways',
    async (group) => {
      const page = await (group === 'ofAccounts'
        ? visitAs(visit, pages.admin, '/livez', screen)
        : visit('/livez', screen));
      const faults = [];
      for (const path of pages[group]) {
        await page.goto(`${directory.origin}/${lang}${path}`);
        await settled(page);
        const spare = await page.evaluate(
          () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
        );
        faults.push(
          ...[...(await accessibilityFaults(page)), ...(spare > 0 ? [`${spare} px too wide`] : [])].map(
            (fault) => `${path} ${fault}`,
          ),
        );
      }
      expect(faults).toEqual([]);
    },
  );
});
