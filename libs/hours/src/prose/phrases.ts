import { Cursor } from './cursor';
import { type Dates, readDates } from './dates';
import { readDays } from './days';
import type { Place } from './not-understood';
import { readCutoff, readSpans, readTime, type Span } from './times';
import { is, type Kind, type Token } from './token';

export type Part = 'morning' | 'afternoon';
export type Edge = 'opens' | 'closes' | 'unsaid';
export type Cutoff = { name: 'lastEntry' | 'lastOrder' } & ({ time: number } | { before: number });

type Content =
  | { type: 'days'; days: string[]; part?: Part }
  | ({ type: 'dates' } & Dates)
  | { type: 'spans'; spans: Span[] }
  | { type: 'time'; time: number; edge: Edge }
  | { type: 'part'; part: Part }
  | { type: 'cutoff'; cutoff: Cutoff }
  | { type: 'aside'; phrases: Phrase[]; bracketed: boolean }
  | { type: 'closed' | 'except' | 'appointment' | 'only' | 'also' | 'otherwise' | 'open' };

/** How far a phrase stands from the one before it. */
export const GAP = { none: 0, and: 1, comma: 2, slash: 3, line: 4, semicolon: 5, stop: 6 };

/** `alternative` is set after "and" or "or". */
export type Phrase = Content & Place & { gap: number; alternative: boolean };

const DEEPEST_BRACKET = 2;
/** Joining phrases takes quadratic time, and no real entry comes near this many. */
const MOST_PHRASES = 150;

const GAPS = new Map<Kind, number>([
  ['colon', GAP.none],
  ['and', GAP.and],
  ['or', GAP.and],
  ['comma', GAP.comma],
  ['dash', GAP.comma],
  ['slash', GAP.slash],
  ['line', GAP.line],
  ['semicolon', GAP.semicolon],
  ['stop', GAP.stop],
]);

function readEdge(cursor: Cursor): Content | undefined {
  const state = cursor.take('open', 'closed');
  const link = cursor.take('at', 'to', 'from', 'until');
  const number = cursor.peek();
  const plain = number?.kind === 'number' && !number.certain && number.minutes === undefined;
  if (plain && !link && !is(cursor.peek(1), 'am', 'pm')) return undefined;
  const time = readTime(cursor);
  const ranged = is(cursor.peek(), 'dash', 'to', 'at', 'until') && is(cursor.peek(1), 'number');
  if (time === undefined || ranged || (is(cursor.peek(), 'and', 'comma') && plain)) return undefined;
  const ends = is(link, 'to', 'until');
  if (is(state, 'closed')) return { type: 'time', time, edge: ends ? 'opens' : 'closes' };
  if (ends) return { type: 'time', time, edge: 'closes' };
  return { type: 'time', time, edge: state || is(link, 'from') ? 'opens' : 'unsaid' };
}

function readContent(cursor: Cursor, closure: boolean): Content | undefined {
  const name = cursor.take('lastEntry', 'lastOrder')?.kind;
  if (name) {
    const cutoff = readCutoff(cursor);
    return cutoff && { type: 'cutoff', cutoff: { name, ...cutoff } };
  }
  if (cursor.take('restOfYear')) return { type: 'dates', selectors: [], season: true };
  const days = cursor.attempt(readDays);
  if (days) {
    const { index } = cursor;
    const timed = !closure && cursor.attempt(readSpans) !== undefined;
    cursor.index = index;
    return { type: 'days', days, part: timed ? undefined : cursor.take('morning', 'afternoon')?.kind };
  }
  const dates = cursor.attempt(() => readDates(cursor, closure));
  if (dates) return { type: 'dates', ...dates };
  const spans = cursor.attempt(readSpans);
  if (spans) return { type: 'spans', spans };
  const edge = cursor.attempt(readEdge);
  if (edge) return edge;
  const part = cursor.take('morning', 'afternoon')?.kind;
  if (part) {
    const following = cursor.attempt(readDays);
    return following ? { type: 'days', days: following, part } : { type: 'part', part };
  }
  const word = cursor.take('closed', 'except', 'appointment', 'only', 'also', 'otherwise', 'open');
  return word && { type: word.kind };
}

function readSequence(cursor: Cursor, depth: number): Phrase[] {
  const phrases: Phrase[] = [];
  let gap = GAP.none;
  let alternative = false;
  let closure = false;
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    const { index } = cursor;
    const width = GAPS.get(token.kind);
    if (width !== undefined) {
      // What follows "Closed:" on the next line still belongs to it.
      const heading = is(cursor.peek(-1), 'colon') && phrases.at(-1)?.type === 'closed';
      if (!heading) gap = Math.max(gap, width);
      alternative ||= is(token, 'and', 'or');
      cursor.index++;
      continue;
    }
    if (cursor.take(')')) {
      if (depth > 0) break;
      continue;
    }
    const stray =
      is(token, 'at', 'to') &&
      (!cursor.peek(1) || is(cursor.peek(1), 'day', 'month', 'feast', 'holiday', 'stop'));
    const loose = is(token, 'at')
      ? !is(cursor.peek(-1), 'day', 'month', 'feast')
      : is(cursor.peek(-1), 'appointment');
    if (stray && loose && cursor.take('at', 'to')) continue;
    if (depth > DEEPEST_BRACKET || phrases.length > MOST_PHRASES) throw cursor.fault();

    const content: Content | undefined = cursor.take('(')
      ? { type: 'aside', phrases: readSequence(cursor, depth + 1), bracketed: true }
      : cursor.attempt(() => readContent(cursor, closure));
    if (!content) throw cursor.fault();
    if (content.type === 'aside' && content.phrases.length === 0) continue;
    if (content.type === 'closed' || content.type === 'except') closure = true;
    if (content.type === 'spans' || content.type === 'open') closure = false;
    if (content.type === 'open') continue;
    phrases.push({ ...content, ...cursor.since(index), gap, alternative });
    gap = GAP.none;
    alternative = false;
  }
  return phrases;
}

/** Reads days, dates and times, without yet deciding which belong together. */
export function readPhrases(tokens: readonly Token[]): Phrase[] {
  return readSequence(new Cursor(tokens), 0);
}
