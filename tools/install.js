// Runs `npm ci` when the installed packages are missing or differ from the lock file.
// It runs before anything is installed, so it uses only what the machine's own Node offers.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const packagesOf = (file) => JSON.parse(readFileSync(new URL(file, root), 'utf8')).packages;

function isInstalled() {
  const list = 'node_modules/.package-lock.json';
  if (![list, 'node_modules/node/bin'].every((path) => existsSync(new URL(path, root)))) return false;
  const installed = packagesOf(list);
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, entry]) => path === '' || entry.optional || installed[path]?.version === entry.version,
  );
}

if (!isInstalled()) {
  const options = { cwd: root, stdio: 'inherit', shell: true };
  process.exitCode = spawnSync('npm ci --include=dev --loglevel=error', options).status ?? 1;
}
