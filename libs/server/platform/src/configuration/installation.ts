import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageRoot(dirname(folder));
}

/** Where the files are that ship with Metroon. */
export class Installation {
  readonly root = packageRoot(dirname(fileURLToPath(import.meta.url)));
  readonly locales = process.env.METROON_LOCALES || join(this.root, 'locales');
  readonly places = join(this.root, 'dist/places');
  readonly web = join(this.root, 'dist/web');
  readonly sample = join(this.root, 'sample');

  get version(): string {
    return (JSON.parse(readFileSync(join(this.root, 'package.json'), 'utf8')) as { version: string }).version;
  }
}
