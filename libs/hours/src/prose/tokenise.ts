import { isForeignClosure, isForeignTimeWord, lineLanguage } from './languages';
import type { Lexicon } from './lexicon';
import { across } from './not-understood';
import { readNumber, readNumericDate, type Step } from './numbers';
import type { Piece } from './pieces';
import { is, type Kind, type Mark, type Token } from './token';
import type { Role } from './vocabulary/vocabulary';

const MARKS = new Map<string, Mark | Role>([
  ['.', 'stop'],
  ['!', 'stop'],
  ['?', 'hedge'],
  ['\n', 'line'],
  [';', 'semicolon'],
  ['/', 'slash'],
  [',', 'comma'],
  [':', 'colon'],
  ['-', 'dash'],
  ['(', '('],
  [')', ')'],
  ['&', 'and'],
  ['+', 'and'],
]);
/** The word has too many forms and compounds to list. */
const TELEPHONE = /^(?:tele(?:f|ph)oo?n|τηλεφων|телефон)/;
const STARTS_SENTENCE: Kind[] = ['word', 'closed', 'room', 'service', 'library', 'booking', 'not'];

/** Arabic writes "and" onto the next word; German and Dutch write "morning" onto the day. */
function readCompound(pieces: readonly Piece[], index: number, lexicon: Lexicon): Step | undefined {
  const [piece, ...rest] = pieces.slice(index, index + 4);
  if (!piece) return undefined;
  if (piece.text.startsWith('و')) {
    const entry = lexicon.match([{ ...piece, text: piece.text.slice(1) }, ...rest], 0);
    if (entry) return [[{ kind: 'and' }, entry.meaning], entry.length];
  }
  for (let cut = 6; cut < Math.min(piece.text.length, 11); cut++) {
    const day = lexicon.get(piece.text.slice(0, cut))?.meaning;
    if (day?.kind !== 'day') continue;
    return [[day, lexicon.get(piece.text.slice(cut))?.meaning ?? { kind: 'vague' }], 1];
  }
  return undefined;
}

function readUnlisted(pieces: readonly Piece[], index: number, lexicon: Lexicon): Step {
  const text = pieces[index]?.text ?? '';
  const mark = MARKS.get(text);
  if (mark) return [[{ kind: mark }], 1];
  if (/^\d+$/.test(text))
    return readNumericDate(pieces, index, lexicon) ?? readNumber(pieces, index, lexicon);
  if (!/[\p{L}\p{N}\p{Sc}]/u.test(text)) return [[], 1];
  if (pieces[index + 1]?.text === ':' && isForeignClosure(text)) return [[{ kind: 'closed' }], 1];
  if (TELEPHONE.test(text)) return [[{ kind: 'contact' }], 1];
  const kind = isForeignTimeWord(text) ? 'vague' : 'word';
  return readCompound(pieces, index, lexicon) ?? [[{ kind }], 1];
}

function tokeniseLine(pieces: readonly Piece[], lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < pieces.length;) {
    const entry = lexicon.match(pieces, index);
    const [meanings, length]: Step = entry
      ? [[entry.meaning], entry.length]
      : readUnlisted(pieces, index, lexicon);
    const place = across(pieces.slice(index, index + length));
    tokens.push(...meanings.map((meaning) => ({ ...meaning, ...place, short: entry?.short })));
    index += length;
  }
  return tokens;
}

function withoutAbbreviationStops(tokens: Token[], pieces: readonly Piece[]): Token[] {
  const capitals = new Set(pieces.filter(({ capital }) => capital).map(({ start }) => start));
  const caseless = new Set(pieces.filter(({ text }) => /^\p{Lo}/u.test(text)).map(({ start }) => start));
  let bracketed = false;
  return tokens.filter((token, index) => {
    if (is(token, '(', ')', 'line')) bracketed = token.kind === '(';
    if (token.kind !== 'stop') return true;
    const before = tokens[index - 1];
    const after = tokens[index + 1];
    if (bracketed || is(before, 'contact')) return false;
    const capital = after !== undefined && capitals.has(after.start);
    // Arabic has no capital to show that a sentence begins.
    if (after && caseless.has(after.start) && is(after, 'day', ...STARTS_SENTENCE)) return true;
    if (before?.short) return capital && is(after, ...STARTS_SENTENCE, 'filler');
    if (before?.kind === 'number' && before.minutes === undefined) {
      // The stop in "1.-15. August" makes an ordinal; the one in "9-12. August" ends a sentence.
      const endsHours = is(tokens[index - 2], 'dash', 'to', 'at', 'until') && is(tokens[index - 3], 'number');
      const ordinal = is(after, 'month') || (is(after, 'day') && before.value <= 5);
      if (ordinal && !endsHours) return false;
    }
    return capital || is(after, 'line') || !is(before, 'number', 'hour', 'minute', 'am', 'pm');
  });
}

export function tokenise(pieces: readonly Piece[], lexicon: Lexicon, lang: string): Token[] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    lines.at(-1)?.push(piece);
    if (piece.text === '\n') lines.push([]);
  }
  const tokens = lines.flatMap((line) =>
    tokeniseLine(line, lines.length > 1 ? lineLanguage(line, lexicon, lang) : lexicon),
  );
  return withoutAbbreviationStops(tokens, pieces);
}
