import { scanFigures } from './figures';
import { romanValue } from './roman';
import { is, type Kind, type Token } from './token';
import { PHRASE_OPENINGS, VOCABULARY } from './words/vocabulary';

const WORD = /\p{L}+/uy;
const NEXT_WORD = /[ .'/-]{1,3}(\p{L}+)/uy;
const FIGURES_FOLLOW = /[ .,]{0,2}\d/y;
const PUNCTUATION: Record<string, Kind> = {
  '-': 'dash',
  '/': 'slash',
  ',': 'comma',
  ';': 'semicolon',
  '&': 'and',
  '+': 'and',
  '(': 'open',
  '[': 'open',
  ')': 'close',
  ']': 'close',
  '?': 'query',
  '~': 'circa',
  '±': 'circa',
  '<': 'before',
  '>': 'after',
  '#': 'label',
  _: 'word',
};

/** Splits cleaned text into tokens, leaving out fillers and punctuation that says nothing. */
export function scan(text: string): Token[] {
  const tokens: Token[] = [];
  let index = 0;
  let previous: Token | undefined;
  while (index < text.length) {
    const [token, end] = tokenAt(text, index);
    index = end;
    if (!token) continue;
    settleAmbiguity(token, previous, matchAt(FIGURES_FOLLOW, text, end) !== null);
    // The hyphen of "mid-1950s" or "pre-1900" makes no range.
    if (token.kind === 'dash' && (is(previous, 'dash', 'before', 'after') || isHyphen(text, index, previous)))
      continue;
    previous = token;
    if (token.kind !== 'filler') tokens.push(token);
  }
  return tokens;
}

function tokenAt(text: string, index: number): [Token | undefined, number] {
  const character = text.charAt(index);
  if (character >= '0' && character <= '9') {
    const token = scanFigures(text, index);
    return [token, index + token.text.length];
  }
  const kind = PUNCTUATION[character];
  if (kind) return [{ kind, text: character, value: 0 }, index + 1];
  const word = matchAt(WORD, text, index)?.[0];
  return word ? longestPhrase(text, word, index + word.length) : [undefined, index + 1];
}

function longestPhrase(text: string, word: string, wordEnd: number): [Token, number] {
  // Arabic writes "and" as a prefix.
  let phrase = word.startsWith('وال') ? word.slice(1) : word;
  let best: [Token, number] = [meaningOf(phrase), wordEnd];
  let end = wordEnd;
  while (PHRASE_OPENINGS.has(phrase)) {
    const next = matchAt(NEXT_WORD, text, end);
    if (!next) break;
    phrase += ` ${next[1]}`;
    end += next[0].length;
    const known = VOCABULARY.get(phrase);
    // "1900 a c. 1910" is a range with an approximate end, not a year before Christ.
    if (known && !(phrase === 'a c' && matchAt(FIGURES_FOLLOW, text, end))) best = [{ ...known }, end];
  }
  return best;
}

function meaningOf(word: string): Token {
  const known = VOCABULARY.get(word);
  if (known) return { ...known };
  const value = romanValue(word);
  return { kind: value ? 'roman' : 'word', text: word, value: value ?? 0 };
}

function settleAmbiguity(token: Token, previous: Token | undefined, figuresFollow: boolean): void {
  const afterNumeral = is(previous, 'number', 'ordinal', 'roman');
  if (token.text === 'c' && afterNumeral && !figuresFollow) token.kind = 'centuryWord';
  // The French "v." for "vers".
  if (token.text === 'v' && figuresFollow && !afterNumeral && !is(previous, 'centuryWord', 'republicanWord'))
    token.kind = 'circa';
  // The Portuguese "no início".
  if (token.kind === 'label' && /^nos?$/.test(token.text) && !figuresFollow) token.kind = 'filler';
  // "Of", in "the first half of the century".
  if (token.kind === 'since' && is(previous, 'part', 'fraction', 'ordinal', 'decade')) token.kind = 'filler';
  // The French "en 1900".
  if (token.text === 'en' && is(previous, 'until', 'circa', 'since')) token.kind = 'filler';
}

function isHyphen(text: string, after: number, previous: Token | undefined): boolean {
  if (is(previous, 'part'))
    return (
      previous.text === 'mid' ||
      previous.text === 'mi' ||
      (/^(?:early|late)$/.test(previous.text) && /\d/.test(text.charAt(after)))
    );
  return is(previous, 'ordinal') && /^(?:cent|eeuw|half|quarter)/.test(text.slice(after, after + 7));
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
