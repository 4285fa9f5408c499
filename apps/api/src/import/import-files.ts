import { extractFromZip, isZipOfFiles, listZip } from '@metroon/formats';
import { ExplainedError } from '@metroon/model';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface ImportFile {
  name: string;
  /** Throws `ExplainedError` if the file cannot be read. */
  read(): Uint8Array;
}

const DEEPEST_ZIP = 3;
/** What operating systems and office programs leave beside a person's files. */
const BY_PRODUCT = /(^|\/)(\.[^/]|~\$|__MACOSX(\/|$)|(thumbs\.db|desktop\.ini)$)/i;

function unreadable(name: string, error: unknown): ImportFile {
  const { code, message } = error as NodeJS.ErrnoException;
  const key = { ENOENT: 'import.noSuchFile', EACCES: 'import.noPermission' }[code ?? ''];
  return {
    name,
    read: () => {
      throw error instanceof ExplainedError
        ? error
        : new ExplainedError(key ?? 'import.unreadable', { cause: message });
    },
  };
}

function* unpack(name: string, load: () => Uint8Array, depth: number): Generator<ImportFile> {
  let members: string[];
  let bytes: Uint8Array;
  try {
    bytes = load();
    if (depth >= DEEPEST_ZIP || !isZipOfFiles(bytes)) return yield { name, read: () => bytes };
    members = listZip(bytes).filter((member) => !BY_PRODUCT.test(member));
    if (members.length === 0) throw new ExplainedError('import.noFiles');
  } catch (error) {
    return yield unreadable(name, error);
  }
  for (const member of members.sort()) {
    yield* unpack(`${name}/${member}`, () => extractFromZip(bytes, member), depth + 1);
  }
}

async function* walk(path: string, ancestors: string[]): AsyncGenerator<ImportFile> {
  try {
    if (!(await stat(path)).isDirectory()) {
      const bytes = await readFile(path);
      return yield* unpack(path, () => bytes, 0);
    }
    // A link may lead back to a folder above it.
    const folder = await realpath(path);
    if (ancestors.includes(folder)) return;
    const names = (await readdir(path)).filter((name) => !BY_PRODUCT.test(name));
    if (names.length === 0 && ancestors.length === 0) throw new ExplainedError('import.noFiles');
    for (const name of names.sort()) yield* walk(join(path, name), [...ancestors, folder]);
  } catch (error) {
    yield unreadable(path, error);
  }
}

/** The files at some paths, with those inside folders and ZIPs, in the order of their names. */
export async function* filesAt(paths: string[]): AsyncGenerator<ImportFile> {
  for (const path of paths) yield* walk(path, []);
}
