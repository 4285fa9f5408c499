import {
  headOf,
  isZip,
  isOfficeDocument,
  openZip,
  sourceOf,
  UnpackingAllowance,
  wholeOf,
  type RecordKind,
  type Source,
  type ZipMember,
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
/** What operating systems and office programs leave in a folder, and the read-me that describes it. */
const NOT_DATA = /(^|\/)(\.[^/]|~\$|__MACOSX(\/|$)|(thumbs\.db|desktop\.ini|readme(\.md|\.txt)?)$)/i;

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

async function* unpack(
  name: string,
  load: () => Source | Promise<Source>,
  depth = 0,
  allowance = new UnpackingAllowance(),
): AsyncGenerator<ImportFile> {
  let members: ZipMember[];
  try {
    const source = await load();
    const all = depth < DEEPEST_ZIP && isZip(headOf(source)) ? await openZip(wholeOf(source)) : undefined;
    if (!all || isOfficeDocument(all))
      return yield { name, open: () => source, likelyKind: () => kindByHead(source) };
    members = all.filter((member) => !NOT_DATA.test(member.name));
    if (members.length === 0) throw new ExplainedError('import.noFiles');
    allowance.take(members);
  } catch (error) {
    return yield unreadable(name, error);
  }
  for (const member of members.sort((a, b) => (a.name < b.name ? -1 : 1)))
    yield* unpack(`${name}/${member.name}`, async () => sourceOf(await member.read()), depth + 1, allowance);
}

async function* walk(path: string, ancestors: string[]): AsyncGenerator<ImportFile> {
  try {
    const stats = statSync(path);
    // Pipes and small files are read whole: a pipe can be read only once, and for a small file it is faster.
    const isLarge = stats.isFile() && stats.size > CHUNK_BYTES;
    if (!stats.isDirectory())
      return yield* unpack(path, () => (isLarge ? fileSource(path) : sourceOf(readFileSync(path))));
    // A link may lead back to a folder above it.
    const folder = await realpath(path);
    if (ancestors.includes(folder)) return;
    const names = (await readdir(path)).filter((name) => !NOT_DATA.test(name));
    if (names.length === 0 && ancestors.length === 0) throw new ExplainedError('import.noFiles');
    for (const name of names.sort()) yield* walk(join(path, name), [...ancestors, folder]);
  } catch (error) {
    yield unreadable(path, error);
  }
}

/** The files in an upload, whose name is only a label. */
export function filesIn(name: string, bytes: Uint8Array): AsyncIterable<ImportFile> {
  return unpack(name, () => sourceOf(bytes));
}

/** The files at some paths, with those inside folders and ZIPs, in the order of their names. */
export async function* filesAt(paths: string[]): AsyncGenerator<ImportFile> {
  for (const path of paths) yield* walk(path, []);
}
