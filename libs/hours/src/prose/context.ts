import { withDayWordsSettled, withLooseDatesSettled } from './loose-dates';
import { is, type Kind, type Token } from './token';

const LINKS: Kind[] = [
  'dash',
  'to',
  'at',
  'until',
  'from',
  'and',
  'or',
  'comma',
  'slash',
  'colon',
  'line',
  'filler',
  '(',
  ')',
];
const ANCHORS: Kind[] = [
  'day',
  'month',
  'number',
  'ordinal',
  'holiday',
  'closed',
  'except',
  'appointment',
  'morning',
  'afternoon',
  'only',
  'open',
  'feast',
  'hour',
  'am',
  'pm',
  'noon',
  'ofMonth',
  'christmas',
  'halfMonth',
];
const RANGES: Kind[] = ['dash', 'to', 'at', 'until'];

function asWord({ start, end }: Token): Token {
  return { kind: 'word', start, end };
}

function neighbour(tokens: readonly Token[], index: number, step: number): Token | undefined {
  let next = index + step;
  while (is(tokens[next], ...LINKS)) next += step;
  return tokens[next];
}

/** "May", "sa" and "so" are read as dates only next to other words about time. */
function withoutLookalikes(tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    if (!token.short || !is(token, 'day', 'month')) return token;
    const around = [neighbour(tokens, index, -1), neighbour(tokens, index, 1)];
    return around.some((other) => is(other, ...ANCHORS)) ? token : asWord(token);
  });
}

/** Joins "9" and "h", and drops what only looks like a time: "48 hours in advance". */
function withUnits(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    if (token.kind === 'hour') {
      if (last?.kind === 'number') result.splice(-1, 1, { ...last, certain: true, end: token.end });
    } else if (token.kind === 'notice') {
      if (is(last, 'period')) result.pop();
      if (is(result.at(-1), 'number', 'duration') || is(last, 'period')) result.pop();
    } else if (token.kind === 'noon') {
      const noon = { kind: 'number', value: 12, padded: false, certain: true } as const;
      result.push({ ...token, ...noon });
    } else if (is(token, 'am', 'pm') && !is(last, 'number')) {
      result.push({ ...token, kind: 'vague' });
    } else if (!(token.kind === 'at' && is(last, 'until', 'from', 'at'))) {
      result.push(token);
    }
  }
  return result;
}

/** Reads "between 9 and 5" as "from 9 to 5". */
function withPlainRanges(tokens: readonly Token[]): Token[] {
  let between = false;
  return tokens.map((token, index) => {
    if (is(token, 'stop', 'comma', 'semicolon', ...RANGES) && !is(tokens[index - 1], 'between'))
      between = false;
    if (token.kind === 'between') {
      between = true;
      return { ...token, kind: 'from' };
    }
    if (token.kind !== 'and' || !between) return token;
    between = false;
    return { ...token, kind: 'to' };
  });
}

/** A line that was wrapped in the middle of a range or a list goes on. */
function unwrapped(tokens: readonly Token[]): Token[] {
  return tokens.filter(
    (token, index) =>
      token.kind !== 'line' ||
      !(
        is(tokens[index - 1], ...RANGES, 'and', 'or', 'from', 'comma', 'except', 'line') ||
        is(tokens[index + 1], 'hour', 'to', 'and', 'or')
      ),
  );
}

/** In "Mornings: Monday to Friday 9-2" the heading adds nothing to the hours. */
function withoutPartHeadings(tokens: readonly Token[]): Token[] {
  const heads = (index: number): boolean => {
    const opens = index === 0 || is(tokens[index - 1], 'stop', 'line', 'semicolon', 'colon');
    if (!opens || !is(tokens[index], 'morning', 'afternoon') || !is(tokens[index + 1], 'colon')) return false;
    let next = index + 2;
    while (is(tokens[next], 'day', 'from', 'and', 'comma', ...RANGES)) next++;
    const days = tokens.slice(index, next).some((token) => is(token, 'day'));
    return days && is(tokens[next], 'number');
  };
  return tokens.filter((_, index) => !heads(index) && !heads(index - 1));
}

/** Settles the tokens whose meaning depends on their neighbours. */
export function inContext(tokens: readonly Token[]): Token[] {
  const meaningful = withoutLookalikes(unwrapped(tokens)).filter(({ kind }) => kind !== 'filler');
  const plain = withPlainRanges(withUnits(withDayWordsSettled(meaningful)));
  return withoutPartHeadings(withLooseDatesSettled(plain));
}
