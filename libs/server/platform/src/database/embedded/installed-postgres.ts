import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';

/** One major version, so that any data folder opens with the programs that come with Metroon. */
const MAJOR = 18;
/** Where Debian and its derivatives install it. This folder is not on the `PATH`. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR}/bin`;

/** Whether a folder has the server's programs, of our major version. */
export function isSuitable(folder: string): boolean {
  if (!['postgres', 'initdb', 'pg_ctl'].every((name) => existsSync(join(folder, name)))) return false;
  const { stdout } = spawnSync(join(folder, 'postgres'), ['--version'], { encoding: 'utf8' });
  return new RegExp(`\\(PostgreSQL\\) ${MAJOR}\\.`).test(stdout);
}

/** The machine's own builds come before the bundled one, since their maintainers keep them patched. */
export function installedPostgres(): string[] {
  const folders = [...(process.env.PATH ?? '').split(delimiter), DEBIAN_FOLDER];
  return folders
    .filter((folder) => isAbsolute(folder) && isSuitable(folder))
    .map((folder) => dirname(realpathSync(join(folder, 'postgres'))));
}
