import { is, isLink, type Token } from './token';

/** Settles "années 1920", "anni '60" and "the thirties of the 19th century" as decades with a full year. */
export function markDecades(tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    if (token.kind !== 'decadeWord') return;
    const series = numeralsAfter(tokens, index);
    // "Años 1920-1935" are simply years.
    if (series.every(({ value }) => value > 0 && value % 10 === 0))
      for (const numeral of series) numeral.kind = 'decade';
    token.kind = 'filler';
  });
  const rest = tokens.filter((token) => token.kind !== 'filler');
  const decades = rest.filter((token) => token.kind === 'decade');
  let hundreds = 1900;
  rest.forEach((token, index) => {
    if (token.kind !== 'decade') return;
    if (token.value < 100) token.value += centuryAfter(rest, index) ?? hundreds;
    // "The 1800s" is a hundred years, unless it stands among decades.
    else if (/^1\d00 ?'?s$/.test(token.text) && decades.every(({ value }) => value % 100 === 0))
      token.years = 100;
    hundreds = token.value - (token.value % 100);
  });
  return rest.filter((token) => token.kind !== 'filler');
}

function numeralsAfter(tokens: Token[], word: number): Token[] {
  const series: Token[] = [];
  for (let at = word + 1; ; at += 2) {
    const token = tokens[at];
    if (!is(token, 'year', 'number', 'ordinal')) return series;
    series.push(token);
    if (!isLink(tokens[at + 1]) && !is(tokens[at + 1], 'and')) return series;
  }
}

function centuryAfter(tokens: Token[], index: number): number | undefined {
  let at = index;
  while ((isLink(tokens[at + 1]) || is(tokens[at + 1], 'and')) && is(tokens[at + 2], 'decade')) at += 2;
  const century = tokens[at + 1];
  if (!is(century, 'century')) return undefined;
  if (at === index) century.kind = 'filler';
  return (century.value - 1) * 100;
}
