import { is, isLink, type Token } from './token';

const LAST_CENTURY = 21;

/** One word for "century" applies to a whole series: "17. - 20. Jh", "secoli XVI - XIX". */
export function markCenturies(tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    if (token.kind !== 'centuryWord') return;
    // "S. 12" is a page.
    const isPage = token.text === 's' && is(tokens[index + 1], 'number');
    const found = markSeries(tokens, index, -1) || (!isPage && markSeries(tokens, index, 1));
    token.kind = found || is(tokens[index - 1], 'century') ? 'filler' : 'word';
  });
  const rest = tokens.filter((token) => token.kind !== 'filler');
  rest.forEach((token, index) => {
    if (token.kind === 'roman') settleRoman(token, rest[index - 1], rest[index + 1]);
  });
  return rest;
}

function markSeries(tokens: Token[], word: number, step: 1 | -1): boolean {
  let found = false;
  for (let at = word + step; ; at += step) {
    const token = tokens[at];
    const counts = is(token, 'number', 'ordinal', 'roman') && token.value >= 1 && token.value <= LAST_CENTURY;
    if (counts && !is(tokens[at + 1], 'month') && !is(tokens[at - 1], 'month')) {
      token.kind = 'century';
      found = true;
    } else if (!found || !(isLink(token) || is(token, 'and', 'comma', 'part', 'query', 'circa'))) {
      return found;
    }
  }
}

/** Alone, a Roman numeral is a month before a year, and otherwise a century unless it follows a name. */
function settleRoman(token: Token, previous: Token | undefined, next: Token | undefined): void {
  if (is(previous, 'word')) token.kind = 'word';
  else if (token.value <= 12 && is(next, 'year')) token.kind = 'month';
  else if (
    token.text.length > 1 &&
    token.value >= 5 &&
    token.value <= LAST_CENTURY &&
    !is(next, 'word', 'number')
  )
    token.kind = 'century';
  else token.kind = 'word';
}
