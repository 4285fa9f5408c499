import { chromium } from 'playwright-core';
import findBrowser from '../../support/global-setup.js';
import type { Bench } from './bench.ts';

export interface PageWeight {
  scriptKb: number;
  scripts: number;
  htmlKb: number;
  /** Whether the page, its scripts and a list are all compressed, and all answer 304 to their own ETag. */
  compressed: boolean;
  validated: boolean;
}

const PAGE = '/en/';
const WORTH_COMPRESSING = 2000;

/** A browser tells which scripts the search page needs, since some are loaded by others. */
async function scriptsOf(origin: string): Promise<string[]> {
  await findBrowser();
  const { path, env } = JSON.parse(process.env.TEST_BROWSER ?? '{}');
  const args = ['--disable-gpu', '--disable-background-networking'];
  const browser = await chromium.launch({ executablePath: path, args, env: { ...process.env, ...env } });
  try {
    const page = await browser.newPage();
    const paths = new Set<string>();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(origin + PAGE, { waitUntil: 'networkidle' });
    return [...paths].filter((one) => one.endsWith('.js'));
  } finally {
    await browser.close();
  }
}

export async function weighPage({ client }: Bench): Promise<PageWeight> {
  const scripts = await scriptsOf(client.origin);
  const weight = { scriptKb: 0, scripts: scripts.length, htmlKb: 0, compressed: true, validated: true };
  for (const path of [PAGE, '/api/v1/institutions?at=2027-01-01T00:00Z', ...scripts]) {
    const { headers, body } = await client.send(path);
    if (path === PAGE) weight.htmlKb = body.length / 1000;
    if (scripts.includes(path)) weight.scriptKb += body.length / 1000;
    weight.compressed &&= 'content-encoding' in headers || body.length < WORTH_COMPRESSING;
    weight.validated &&= (await client.send(path, { 'if-none-match': headers.etag ?? '' })).status === 304;
  }
  return weight;
}
