// npm runs `prepare` before it packs this folder or a clone of it, but also after each `npm ci` and for
// `npx metroon`. Only a package needs the build. Like install.js, this runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** What the outer npm was asked for must not reach the inner one, which would then install nothing, or build again. */
const OUTER = /^npm_(package_resolved|config_(global|location|(global_)?prefix|dry_run|json|omit))$/i;

const root = new URL('..', import.meta.url);
const { npm_command: command, npm_package_resolved: asDependency } = process.env;
const isPacked = command === 'pack' || command === 'publish';

if (isPacked || (asDependency && !existsSync(new URL('dist/api/main.js', root)))) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
  // Standard output belongs to `npm pack`, which prints the file's name there.
  const options = { cwd: root, env, stdio: ['ignore', 2, 2], shell: true };
  process.exitCode = spawnSync('npm run setup --silent', options).status ?? 1;
}
