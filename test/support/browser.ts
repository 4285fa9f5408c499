import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');
export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };
/** The width down to which WCAG asks for no sideways scrolling. */
export const NARROWEST = { viewport: { width: 320, height: 568 } };

const requestsOf = new WeakMap();

function watchRequests(page) {
  const requests = { open: new Set(), begun: 0 };
  page.on('request', (request) => (requests.open.add(request), requests.begun++));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => requests.open.delete(request));
  page.on('framenavigated', (frame) => {
    // Those of the page before may never be reported as ended.
    if (frame.url() !== requests.address) requests.open.clear();
    requests.address = frame.url();
  });
  requestsOf.set(page, requests);
}

/** Until nothing is on its way, and the page has nothing left to do. A fixed time of silence says neither on a busy machine. */
export async function settled(page, hasScripts = true) {
  if (!hasScripts) return;
  const requests = requestsOf.get(page);
  await page.waitForFunction(
    () =>
      (!document.querySelector('.page-desk') || document.querySelector('main h1, main [role=alert]')) &&
      [...document.querySelectorAll('.map-column')].every(({ childElementCount }) => childElementCount > 0),
  );
  for (let quiet = 0; quiet < 2;) {
    const { begun } = requests;
    await page.evaluate(
      () => new Promise((done) => setTimeout(() => requestIdleCallback(done, { timeout: 500 }), 30)),
    );
    quiet = requests.open.size === 0 && requests.begun === begun ? quiet + 1 : 0;
  }
}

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
    watchRequests(page);
    await page.goto(directory.origin + path);
    await settled(page, options.javaScriptEnabled);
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
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(AXE);
  // The one rule for WCAG 2.2 is off unless it is asked for.
  const violations = await page.evaluate(async () => {
    // A bar at the foot covers whatever is scrolled beneath it, which says nothing of that control's size.
    const bars = [...document.querySelectorAll('.publish-bar, .hours-save')];
    for (const { style } of bars) style.position = 'static';
    const options = { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } };
    const found = await window.axe.run(options);
    for (const { style } of bars) style.position = '';
    return found.violations;
  });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
