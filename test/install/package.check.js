// Installs what is committed as a user would, from the npm registry, on the machine's own Node.js.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Account } from './account.js';
import { visit } from './visit.js';

// No compiler, no Python and no PostgreSQL. The last three are for git's own scripts.
const user = new Account(['node', 'npm', 'npx', 'sh', 'git', 'basename', 'sed', 'uname']);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tarball = join(user.home, `metroon-${version}.tgz`);
const list = join(user.home, 'list.csv');
writeFileSync(list, 'Nom;Ville\nArchives du remorqueur;Brest\n');

const install = (folder, ...args) =>
  user.run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', ...args]);

async function assertImports(folder, metroon) {
  const report = await user.run(folder, [
    ...metroon,
    'import',
    list,
    '--lang',
    'fr',
    '--country',
    'FR',
    '--json',
  ]);
  assert.equal(JSON.parse(report).institutions.created, 1);
}

async function assertWorks(folder, metroon = join(folder, 'node_modules/.bin/metroon')) {
  const server = await user.serve(folder, [metroon, 'serve', '--sample', '--port', '0']);
  await visit(server.origin);
  await assertImports(folder, [metroon]);
  const { items } = await (await fetch(`${server.origin}/api/v1/institutions?q=remorqueur`)).json();
  assert.equal(Math.round(items[0].latitude), 48);
  assert.equal((await server.stop()).status, 0);
  assert.ok(!existsSync(join(folder, 'data/postgres/postmaster.pid')));
}

test('npm pack builds a fresh clone, and packs no source', async (t) => {
  const checkout = user.clone('checkout');
  const output = await user.run(checkout, [
    'npm',
    'pack',
    '--json',
    '--silent',
    '--pack-destination',
    user.home,
  ]);
  const [{ files, size, unpackedSize }] = JSON.parse(output);
  assert.deepEqual(
    files.filter(({ path }) => /\.(tsx?|map)$|^(test|tools)\//.test(path)),
    [],
  );
  t.diagnostic(`${files.length} files, ${size} bytes, ${unpackedSize} unpacked`);
  await user.run(checkout, [process.execPath, '-e', 'fs.rmSync(process.cwd(), { recursive: true })']);
});

test('the package serves and imports in an empty folder', async () => {
  const folder = user.folder('from-package');
  await install(folder, tarball);
  await assertWorks(folder);
});

test('without install scripts it runs, or names the one command that it needs', async () => {
  const folder = user.folder('no-scripts');
  const metroon = join(folder, 'node_modules/.bin/metroon');
  await install(folder, tarball, '--ignore-scripts');
  const { status, stderr } = await user.start(folder, [metroon, '--help']).finished;
  if (status !== 0) {
    assert.match(stderr, /^Metroon needs Node\.js 24\..*: npm rebuild .*\n$/);
    await user.run(folder, /npm rebuild .*/.exec(stderr)[0].split(' '));
  }
  await assertImports(folder, ['npx', 'metroon']);
});

test('a git URL serves and imports in an empty folder', async () => {
  const folder = user.folder('from-git');
  await install(folder, `git+file://${user.clone('repository')}`);
  await assertWorks(folder);
});
