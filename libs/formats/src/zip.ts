import { ExplainedError } from '@metroon/model';
import { unzipSync } from 'fflate';

const MAX_UNPACKED_MEGABYTES = 1024;

function unzip(
  bytes: Uint8Array,
  wanted: (name: string, size: number) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) });
  } catch (error) {
    throw new ExplainedError('import.damagedZip', { cause: (error as Error).message });
  }
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** The names in a ZIP. It is refused if it would unpack to more than we hold in memory. */
export function listZip(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let total = 0;
  unzip(bytes, (name, size) => {
    names.push(name);
    total += size;
    return false;
  });
  if (total > MAX_UNPACKED_MEGABYTES * 2 ** 20) {
    throw new ExplainedError('import.tooLarge', { megabytes: MAX_UNPACKED_MEGABYTES });
  }
  return names.filter((name) => !name.endsWith('/'));
}

export function extractFromZip(bytes: Uint8Array, name: string): Uint8Array {
  return unzip(bytes, (candidate) => candidate === name)[name] ?? new Uint8Array();
}

/** A ZIP of files, as against an office document, which is a ZIP too. */
export function isZipOfFiles(bytes: Uint8Array): boolean {
  return (
    isZip(bytes) && !listZip(bytes).some((name) => name === '[Content_Types].xml' || name === 'mimetype')
  );
}
