import { ExplainedError } from '@metroon/model';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';

// A backup is gzipped text: a header, then for each table a line that names it and its rows as PostgreSQL's COPY
// writes them, then a line with the SHA-256 of all before. Our own lines are a backslash and a JSON object,
// which no row begins with.

const FORMAT = 'metroon-backup';
const FORMAT_VERSION = 1;

const headerSchema = z.object({
  createdAt: z.string(),
  /** The migrations that had run, which say what schema the rows have. */
  migrations: z.array(z.string()),
  sequences: z.record(z.string(), z.string().regex(/^\d+$/)),
});
const tableSchema = z.object({ table: z.string(), columns: z.array(z.string()) });

export type BackupHeader = z.infer<typeof headerSchema>;
export type Table = z.infer<typeof tableSchema>;
/** Rows belong to the table before them. */
export type BackupPart = BackupHeader | Table | Buffer;

const NEWLINE = 10;
const MARK = '\\{';
const OPENING = `${MARK}"format":"${FORMAT}"`;
const ownLine = (content: object): Buffer => Buffer.from(`\\${JSON.stringify(content)}\n`);

export function encodeBackup(parts: AsyncIterable<BackupPart>): AsyncIterable<Uint8Array> {
  async function* text(): AsyncGenerator<Buffer> {
    const hash = createHash('sha256');
    for await (const part of parts) {
      const bytes = Buffer.isBuffer(part)
        ? part
        : ownLine('table' in part ? part : { format: FORMAT, version: FORMAT_VERSION, ...part });
      hash.update(bytes);
      yield bytes;
    }
    yield ownLine({ sha256: hash.digest('hex') });
  }
  // An error reaches whoever reads the result.
  return pipeline(Readable.from(text()), createGzip({ level: 3 }), () => undefined);
}

/** Splits a backup into runs of whole rows, and each of our own JSON lines by itself. */
async function* pieces(path: string): AsyncGenerator<Buffer> {
  let begun: Buffer[] = [];
  let isFirst = true;
  const unzipped = pipeline(createReadStream(path), createGunzip({ chunkSize: 2 ** 18 }), () => undefined);
  for await (const chunk of unzipped as AsyncIterable<Buffer>) {
    if (isFirst && chunk.toString('utf8', 0, OPENING.length) !== OPENING)
      throw new ExplainedError('backup.notBackup', { path });
    isFirst = false;
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end === 0) {
      begun.push(chunk);
      continue;
    }
    let lines = Buffer.concat([...begun, chunk.subarray(0, end)]);
    begun = [chunk.subarray(end)];
    while (lines.length > 0) {
      const length = lines.indexOf(isOwn(lines) ? '\n' : `\n${MARK}`) + 1 || lines.length;
      yield lines.subarray(0, length);
      lines = lines.subarray(length);
    }
  }
}

const isOwn = (piece: Buffer): boolean => piece.toString('latin1', 0, MARK.length) === MARK;

async function* checkedParts(path: string): AsyncGenerator<BackupPart> {
  const hash = createHash('sha256');
  let isWhole = false;
  for await (const piece of pieces(path)) {
    const own = isOwn(piece) ? (JSON.parse(piece.toString('utf8', 1)) as Record<string, unknown>) : undefined;
    isWhole = own?.sha256 !== undefined && own.sha256 === hash.copy().digest('hex');
    hash.update(piece);
    if (!own) yield piece;
    else if (own.table !== undefined) yield tableSchema.parse(own);
    else if (own.format === undefined) continue;
    else if (own.version === FORMAT_VERSION) yield headerSchema.parse(own);
    else throw new ExplainedError('backup.newer', { path });
  }
  if (!isWhole) throw new ExplainedError('backup.incomplete', { path });
}

/** Damage may show only at the end of the file, so nothing may be committed before that. */
export async function* decodeBackup(path: string): AsyncGenerator<BackupPart> {
  let hasBegun = false;
  try {
    for await (const part of checkedParts(path)) {
      hasBegun = true;
      yield part;
    }
  } catch (error) {
    if (error instanceof ExplainedError) throw error;
    const { message: cause, syscall } = error as NodeJS.ErrnoException;
    if (syscall) throw new ExplainedError('backup.unreadable', { path, cause });
    const isOther = !hasBegun && cause === 'incorrect header check';
    throw new ExplainedError(isOther ? 'backup.notBackup' : 'backup.damaged', { path, cause });
  }
}

export interface BackupContents extends BackupHeader {
  tables: Table[];
}

/** Reads the whole file, and refuses it if it is damaged. */
export async function checkBackup(path: string): Promise<BackupContents> {
  const contents: BackupContents = { createdAt: '', migrations: [], sequences: {}, tables: [] };
  for await (const part of decodeBackup(path)) {
    if (Buffer.isBuffer(part)) continue;
    if ('table' in part) contents.tables.push(part);
    else Object.assign(contents, part);
  }
  return contents;
}
