import { ExplainedError, LIMITS } from '@metroon/model';
import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { fromBufferPromise, getFileNameLowLevel, type Entry, type ZipFile } from 'yauzl';

export interface ZipMember {
  name: string;
  /** Unpacked, as the ZIP states it. `read` stops at the first byte beyond. */
  size: number;
  read(): Promise<Buffer>;
}

const UTF8_FLAG = 0x800;

function damaged(error: unknown): never {
  throw error instanceof ExplainedError
    ? error
    : new ExplainedError('import.damagedZip', { cause: (error as Error).message });
}

/** macOS writes names in UTF-8 without saying so. */
const nameOf = ({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string =>
  getFileNameLowLevel(
    generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0),
    fileNameRaw,
    extraFields,
    false,
  );

async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new ExplainedError('import.encryptedZip');
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error(`CRC-32, ${nameOf(entry)}`);
  return bytes;
}

async function list(bytes: Buffer): Promise<ZipMember[]> {
  const zip = await fromBufferPromise(bytes, { lazyEntries: true, decodeStrings: false });
  if (zip.entryCount > LIMITS.zipFiles)
    throw new ExplainedError('import.tooManyFiles', { most: LIMITS.zipFiles });
  const members: ZipMember[] = [];
  for await (const entry of zip.eachEntry())
    members.push({
      name: nameOf(entry),
      size: entry.uncompressedSize,
      read: () => unpack(zip, entry).catch(damaged),
    });
  return members.filter(({ name }) => !name.endsWith('/'));
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** The files of a ZIP. None is unpacked yet. */
export const openZip = (bytes: Buffer): Promise<ZipMember[]> => list(bytes).catch(damaged);

/** An office document is a ZIP too. */
export const isOfficeDocument = (members: ZipMember[]): boolean =>
  members.some(({ name }) => name === '[Content_Types].xml' || name === 'mimetype');

/** What may still be unpacked from one file, the ZIPs within it included. */
export class UnpackingAllowance {
  private bytes = 0;
  private files = 0;

  constructor(private readonly megabytes: number = LIMITS.zipMegabytes) {}

  take(members: ZipMember[]): void {
    this.files += members.length;
    for (const { size } of members) this.bytes += size;
    if (this.bytes > this.megabytes * 2 ** 20)
      throw new ExplainedError('import.tooLarge', { megabytes: this.megabytes });
    if (this.files > LIMITS.zipFiles)
      throw new ExplainedError('import.tooManyFiles', { most: LIMITS.zipFiles });
  }
}
