import { is, type Token } from './token';

/** Sets the bulk dates apart from the covering dates, and leaves out the years named as missing. */
export function splitClauses(tokens: Token[]): { covering: Token[]; bulk: Token[] } {
  const covering: Token[] = [];
  const bulk: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (!is(token, 'bulk', 'gap')) {
      if (token) covering.push(token);
      continue;
    }
    const end = clauseEnd(tokens, at);
    let clause = tokens.slice(at + 1, end);
    if (clause.length === 0 && !is(covering.at(-1), 'word', 'comma')) clause = takeLastClause(covering);
    if (token.kind === 'bulk') bulk.push(...clause, { kind: 'semicolon', text: ';', value: 0 });
    at = end - 1;
  }
  return { covering, bulk };
}

function clauseEnd(tokens: Token[], marker: number): number {
  let depth = 0;
  for (let at = marker + 1; at < tokens.length; at++) {
    if (is(tokens[at], 'open')) depth++;
    if (is(tokens[at], 'close') && --depth < 0) return at;
    if (is(tokens[at], 'semicolon', 'bulk', 'gap')) return at;
  }
  return tokens.length;
}

/** For a marker that follows its dates: "1900-1950 (1920-1930 bulk)", "1900-1950 (1933 fehlt)". */
function takeLastClause(covering: Token[]): Token[] {
  const start = covering.findLastIndex((token) => is(token, 'open', 'comma', 'semicolon'));
  return start < 0 ? [] : covering.splice(start + 1);
}
