import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

/** Chromium for all the tests of a file. A test fails if its page throws, breaks its security policy, or asks anything of another host. */
export function useBrowser(directory) {
  let browser, faults;
  beforeAll(async () => {
    const { path, env } = JSON.parse(process.env.TEST_BROWSER);
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking'];
    browser = await chromium.launch({ executablePath: path, args, env: { ...process.env, ...env } });
  });
  beforeEach(() => void (faults = []));
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async function visit(path, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      ...options,
    });
    await context.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    // A violation that a script catches, as with `eval`, leaves nothing in the console.
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ blockedURI, sourceFile }) =>
        console.error(`Content Security Policy: ${blockedURI} in ${sourceFile}`),
      ),
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    await page.goto(directory.origin + path, { waitUntil: 'networkidle' });
    return page;
  };
}

/** Waits until the page shows an element with exactly this text. */
export const sees = (page, text) =>
  page
    .getByText(text, { exact: typeof text === 'string' })
    .filter({ visible: true })
    .first()
    .waitFor();

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
