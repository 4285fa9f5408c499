import { LAST_HIJRI_YEAR, LAST_REPUBLICAN_YEAR } from './calendars';
import { is, isLink, type Era, type Token } from './token';

/** "An VIII", "an 8" and "an II-III". */
export function markRepublicanYears(tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    if (token.kind !== 'republicanWord') return;
    token.kind = 'word';
    for (let at = index + 1; ; at += 2) {
      const year = tokens[at];
      if (!is(year, 'roman', 'number') || year.value < 1 || year.value > LAST_REPUBLICAN_YEAR) break;
      if (is(tokens[at + 1], 'month', 'centuryWord')) break;
      Object.assign(year, { kind: 'year', era: 'republican' });
      token.kind = 'filler';
      if (!isLink(tokens[at + 1])) break;
    }
    if (is(tokens[index + 1], 'hundreds', 'year')) token.kind = 'filler';
  });
  return tokens.filter((token) => token.kind !== 'filler');
}

/**
 * An era applies to the whole range that it follows ("500-400 BC") or, failing that, precedes ("AH
 * 1320-1325").
 */
export function markEras(tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    if (token.kind !== 'era' || !token.era) return;
    const follows = is(tokens[index - 1], 'number', 'hundreds', 'year', 'numeric', 'century', 'decade');
    spread(tokens, index, follows ? -1 : 1, token.era);
  });
  return tokens.filter((token) => token.kind !== 'era');
}

function spread(tokens: Token[], origin: number, step: 1 | -1, era: Era): void {
  for (let at = origin + step; ; at += step) {
    const token = tokens[at];
    if (is(token, 'number')) {
      if (isYear(tokens, at, era, at === origin - 1)) Object.assign(token, { kind: 'year', era });
    } else if (is(token, 'hundreds', 'year', 'numeric', 'century', 'decade')) {
      if (token.era || (era === 'hijri' && token.value > LAST_HIJRI_YEAR)) return;
      token.era = era;
      if (token.kind === 'hundreds') token.kind = 'year';
    } else if (!isLink(token) && !is(token, 'month', 'circa', 'query', 'part', 'and')) {
      return;
    }
  }
}

function isYear(tokens: Token[], at: number, era: Era, besideEra: boolean): boolean {
  if (!tokens[at]?.value || is(tokens[at + 1], 'month')) return false;
  if (is(tokens[at - 1], 'month')) return besideEra;
  if (isLink(tokens[at + 1]) && is(tokens[at + 3], 'month')) return false;
  const abbreviated =
    isLink(tokens[at - 1]) && is(tokens[at - 2], 'year', 'hundreds') && (tokens[at - 2]?.value ?? 0) > 99;
  return era === 'bce' || !abbreviated;
}
