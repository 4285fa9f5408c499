// Finds a browser for all the tests: CHROMIUM_PATH, else the machine's Chromium, else the one that comes from npm.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));

async function unpackChromium() {
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const folder = join(modules, '.cache/chromium');
  const { TMPDIR } = process.env;
  mkdirSync(folder, { recursive: true });
  // The package unpacks into the temporary folder, where another user's copy may lie.
  process.env.TMPDIR = folder;
  try {
    const path = await chromium.executablePath();
    const env = existsSync('/etc/fonts') ? {} : { FONTCONFIG_PATH: join(folder, 'fonts') };
    // A bare machine lacks the NSS libraries, and the package has them too.
    if (spawnSync(path, ['--version']).status !== 0) {
      env.LD_LIBRARY_PATH = join(
        await inflate(join(modules, '@sparticuz/chromium/bin/al2023.tar.br')),
        'lib',
      );
    }
    return { path, env };
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
}

export default async function setUp() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const path =
    CHROMIUM_PATH ||
    ['chromium-headless-shell', 'chromium']
      .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
      .find(existsSync);
  process.env.TEST_BROWSER = JSON.stringify(path ? { path, env: {} } : await unpackChromium());
  // The test files note here the PostgreSQL servers that they share.
  process.env.TEST_SERVERS = mkdtempSync(join(tmpdir(), 'metroon-servers-'));
}
