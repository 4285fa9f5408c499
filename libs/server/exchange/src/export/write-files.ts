import { ExplainedError } from '@metroon/model';
import { createWriteStream, statSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Chunks, ExportFile } from './export-format';

/** The file appears whole or not at all, and an earlier one stays until then. A pipe or a device is written directly. */
export async function writeWhole(path: string, content: Chunks, { isPrivate = false } = {}): Promise<void> {
  const partial = join(dirname(path), `.${basename(path)}.${process.pid}.partial`);
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      return await pipeline(content, createWriteStream(path));
    await mkdir(dirname(path), { recursive: true });
    await pipeline(content, createWriteStream(partial, isPrivate ? { mode: 0o600, flush: true } : {}));
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw explained(error, path);
  }
}

function explained(error: unknown, path: string): unknown {
  const isOfFile =
    error instanceof Error &&
    /^(open|write|mkdir|rename|stat|fsync)$/.test(String((error as NodeJS.ErrnoException).syscall));
  return isOfFile ? new ExplainedError('cli.cannotWrite', { path, cause: error.message }) : error;
}

/** Resolves to the number of files written. Without `isFolder`, `out` names the only file. */
export async function writeFiles(
  files: AsyncIterable<ExportFile>,
  out: string,
  isFolder: boolean,
): Promise<number> {
  if (isFolder)
    await mkdir(out, { recursive: true }).catch((error: unknown) =>
      Promise.reject(explained(error, out) as Error),
    );
  let count = 0;
  for await (const { name, content } of files) {
    await writeWhole(isFolder ? join(out, name) : out, content);
    count++;
  }
  return count;
}
