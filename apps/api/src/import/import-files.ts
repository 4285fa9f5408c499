import {
  extractFromZip,
  headOf,
  isZip,
  isZipOfFiles,
  listZip,
  sourceOf,
  wholeOf,
  type RecordKind,
  type Source,
} from '@metroon/formats';
import { ExplainedError } from '@metroon/model';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';

export interface ImportFile {
  name: string;
  /** Throws `ExplainedError` if the file cannot be read. */
  open(): Source;
  /** What a file that cannot be read is counted as. */
  likelyKind(): RecordKind;
}

const DEEPEST_ZIP = 3;
/** What operating systems and office programs leave beside a person's files. */
const BY_PRODUCT = /(^|\/)(\.[^/]|~\$|__MACOSX(\/|$)|(thumbs\.db|desktop\.ini)$)/i;

function unreadable(name: string, error: unknown): ImportFile {
  const { code, message } = error as NodeJS.ErrnoException;
  const key = { ENOENT: 'import.noSuchFile', EACCES: 'import.noPermission' }[code ?? ''];
  return {
    name,
    likelyKind: () => 'institutions',
    open: () => {
      throw error instanceof ExplainedError
        ? error
        : new ExplainedError(key ?? 'import.unreadable', { cause: message });
    },
  };
}

const CHUNK_BYTES = 2 ** 18;

function fileSource(path: string): Source {
  return {
    *chunks() {
      const descriptor = openSync(path, 'r');
      try {
        for (;;) {
          const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
          const length = readSync(descriptor, chunk);
          if (length === 0) return;
          yield chunk.subarray(0, length);
        }
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

function kindByHead(source: Source): RecordKind {
  const root = /<(?:[\w-]+:)?(ead|OAI-PMH|eac)[\s>-]/.exec(
    headOf(source).toString('latin1').replaceAll('\0', ''),
  )?.[1];
  if (root === undefined) return 'institutions';
  return root === 'eac' ? 'authorities' : 'descriptions';
}

function* unpack(name: string, load: () => Source, depth: number): Generator<ImportFile> {
  let members: string[];
  let bytes: Uint8Array;
  try {
    const source = load();
    bytes = depth < DEEPEST_ZIP && isZip(headOf(source)) ? wholeOf(source) : new Uint8Array();
    if (!isZipOfFiles(bytes)) return yield { name, open: () => source, likelyKind: () => kindByHead(source) };
    members = listZip(bytes).filter((member) => !BY_PRODUCT.test(member));
    if (members.length === 0) throw new ExplainedError('import.noFiles');
  } catch (error) {
    return yield unreadable(name, error);
  }
  for (const member of members.sort()) {
    yield* unpack(`${name}/${member}`, () => sourceOf(extractFromZip(bytes, member)), depth + 1);
  }
}

async function* walk(path: string, ancestors: string[]): AsyncGenerator<ImportFile> {
  try {
    const stats = statSync(path);
    // A pipe can be read only once, and a small file is cheapest so.
    const isLarge = stats.isFile() && stats.size > CHUNK_BYTES;
    if (!stats.isDirectory())
      return yield* unpack(path, () => (isLarge ? fileSource(path) : sourceOf(readFileSync(path))), 0);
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

/** The files in an upload, whose name is only a label. */
export function filesIn(name: string, bytes: Uint8Array): Iterable<ImportFile> {
  return unpack(name, () => sourceOf(bytes), 0);
}

/** The files at some paths, with those inside folders and ZIPs, in the order of their names. */
export async function* filesAt(paths: string[]): AsyncGenerator<ImportFile> {
  for (const path of paths) yield* walk(path, []);
}
