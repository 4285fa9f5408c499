import { scriptOfLanguage } from '@metroon/language';
import { ExplainedError } from '@metroon/model';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { warning, type Problem, type ReadOptions } from '../reading';
import { headOf, wholeOf, type Source } from '../source';
import { guessCodePage } from './code-page';

type Hints = Pick<ReadOptions, 'encoding' | 'lang' | 'country'>;

interface Decoded {
  text: string;
  encoding: string;
  problems: Problem[];
}

const BYTE_ORDER_MARKS = {
  fffe0000: 'UTF-32LE',
  '0000feff': 'UTF-32BE',
  efbbbf: 'UTF-8',
  fffe: 'UTF-16LE',
  feff: 'UTF-16BE',
};

const HIGH_BYTES = /[\x80-\xff]+/g;

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
}

/** Detects UTF-16 without a byte order mark by the zero byte in each space, digit and line end. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4000);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (Math.max(even, odd) < start.length / 40) return undefined;
  if (odd > even * 10) return 'UTF-16LE';
  return even > odd * 10 ? 'UTF-16BE' : undefined;
}

function declaredInXml(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (name === undefined || /^utf|ascii/i.test(name) || !isKnownEncoding(name)) return undefined;
  // Files that declare Latin-1 are written on Windows, and use its curly quotes.
  return /^(iso-8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
}

/** These encodings cannot be detected, so they are used only where the user gives the language or the country. */
function doubleByteEncoding({ lang, country }: Hints): string | undefined {
  const script = lang || country ? scriptOfLanguage(lang ?? `und-${country}`) : undefined;
  return { Hans: 'gb18030', Hant: 'big5', Jpan: 'windows-932', Kore: 'windows-949' }[script ?? ''];
}

function isBinary(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 4000);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls > Math.max(2, start.length / 50) || start.toString('latin1', 0, 5) === '%PDF-';
}

/** A file in a code page, or one in UTF-8 into which text in a code page was pasted. */
async function decodeLegacy(bytes: Buffer, hints: Hints): Promise<Decoded> {
  const raw = bytes.toString('latin1');
  const asBytes = (text: string): Buffer => Buffer.from(text, 'latin1');
  const runs = raw.match(HIGH_BYTES) ?? [];
  const inUtf8 = runs.filter((run) => isUtf8(asBytes(run)));
  // A few letters in a code page are now and then valid UTF-8 by chance.
  if (inUtf8.length * 20 < runs.length) {
    const encoding = await guessCodePage(bytes, hints);
    return { text: iconv.decode(bytes, encoding), encoding, problems: [warning('codePage', { encoding })] };
  }
  const foreign = raw.replace(HIGH_BYTES, (run) => (isUtf8(asBytes(run)) ? ' ' : run));
  const encoding = await guessCodePage(asBytes(foreign), hints).catch(() => 'windows-1252');
  const text = raw.replace(HIGH_BYTES, (run) =>
    iconv.decode(asBytes(run), isUtf8(asBytes(run)) ? 'UTF-8' : encoding),
  );
  const line = foreign.slice(0, foreign.search(HIGH_BYTES)).split('\n').length;
  return { text, encoding: 'UTF-8', problems: [warning('mixedEncoding', { encoding }, { line })] };
}

async function decodeBytes(bytes: Buffer, hints: Hints): Promise<Decoded> {
  const as = (encoding: string): Decoded => ({ text: iconv.decode(bytes, encoding), encoding, problems: [] });
  const wide = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (wide && wide !== 'UTF-8') return as(wide);
  if (isBinary(bytes)) throw new ExplainedError('import.unknownFormat');
  // Text in another encoding is hardly ever valid UTF-8, so validity outweighs what is declared.
  if (isUtf8(bytes)) return as('UTF-8');
  const declared = wide ? undefined : (hints.encoding ?? declaredInXml(bytes) ?? doubleByteEncoding(hints));
  return declared ? as(declared) : decodeLegacy(bytes.subarray(wide ? 3 : 0), hints);
}

/** Lines end in LF, and control characters are gone. */
function tidy(text: string): string {
  return text
    .replace(/\r*\n|\r/g, '\n')
    .replace(/\v/g, ' ')
    .replace(/[^\P{Cc}\t\n]|\ufeff/gu, '');
}

/** The one place where bytes become text. */
export async function decode(bytes: Buffer, hints: Hints): Promise<Decoded> {
  const decoded = await decodeBytes(bytes, hints);
  return { ...decoded, text: tidy(decoded.text) };
}

function isUtf8Throughout(source: Source): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const chunk of source.chunks()) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

function* decodeChunks(source: Source, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let held = '';
  for (const chunk of source.chunks()) {
    const text = held + decoder.write(chunk);
    // The line feed of a CRLF may come with the next chunk.
    held = text.endsWith('\r') ? '\r' : '';
    yield tidy(held ? text.slice(0, -1) : text);
  }
  yield tidy(held + (decoder.end() ?? ''));
}

/** Whether a file begins like XML, in whatever encoding. */
export function looksLikeXml(head: Buffer): boolean {
  return /^\s*<[?!\p{L}]/u.test(
    tidy(iconv.decode(head, markedEncoding(head) ?? unmarkedUtf16(head) ?? 'UTF-8')),
  );
}

/** Like `decode`, a piece at a time. Only a file whose encoding must be guessed is held whole. */
export async function decodeStream(
  source: Source,
  hints: Hints,
): Promise<Omit<Decoded, 'text'> & { pieces: Iterable<string> }> {
  const head = headOf(source);
  const wide = markedEncoding(head) ?? unmarkedUtf16(head);
  const declared = wide ? undefined : (hints.encoding ?? declaredInXml(head));
  const encoding = wide && wide !== 'UTF-8' ? wide : isUtf8Throughout(source) ? 'UTF-8' : declared;
  if (encoding) return { pieces: decodeChunks(source, encoding), encoding, problems: [] };
  const { text, ...guessed } = await decode(wholeOf(source), hints);
  return { ...guessed, pieces: [text] };
}
