import { is, type Kind, type Token } from './token';

export interface Clause {
  tokens: Token[];
  before?: Token;
  after?: Token;
}

const BOUNDARIES: Kind[] = ['stop', 'line', 'semicolon', 'slash', 'comma', 'colon', '(', ')'];
const ABOUT_TIME: Kind[] = [
  'day',
  'month',
  'feast',
  'holiday',
  'closed',
  'appointment',
  'morning',
  'afternoon',
  'am',
  'pm',
  'lastEntry',
  'lastOrder',
  'beforeClosing',
  'ofMonth',
  'restOfYear',
  'vague',
];

export function has(tokens: readonly Token[], ...kinds: Kind[]): boolean {
  return tokens.some((token) => is(token, ...kinds));
}

function isHour(token: Token | undefined): boolean {
  return token?.kind === 'number' && token.value <= 24;
}

/** Where the words about time begin, or -1. */
export function firstAboutTime(tokens: readonly Token[]): number {
  const bare = !has(tokens, 'word', 'contact', 'room', 'service');
  return tokens.findIndex((token, index) => {
    if (is(token, ...ABOUT_TIME)) return true;
    if (is(token, 'open')) return has(tokens, 'not', 'hedge');
    if (is(token, 'period')) return has(tokens, 'open');
    if (is(token, 'ordinal', 'duration')) return bare;
    if (token.kind !== 'number') return false;
    const ranged = is(tokens[index + 1], 'dash', 'to', 'at', 'until') && isHour(tokens[index + 2]);
    return bare || (isHour(token) && (token.certain || ranged));
  });
}

/** Removes "booking advised", "without appointment" and "no annual closure". */
function withoutDenials(tokens: readonly Token[]): Token[] {
  const advised = has(tokens, 'advised');
  const required = has(tokens, 'required');
  const dropped = new Set<Token | undefined>();
  const result = tokens.map((token, index): Token => {
    if (!is(token, 'appointment', 'booking', 'closed')) return token;
    const near = [tokens[index - 1], is(tokens[index - 1], 'required') ? tokens[index - 2] : undefined];
    if (token.kind !== 'closed' && is(tokens[index + 2], 'required')) near.push(tokens[index + 1]);
    const denial = near.find((other) => is(other, 'not'));
    if (token.kind === 'closed') {
      if (denial && index === tokens.length - 1) dropped.add(token).add(denial);
    } else if (denial || advised) {
      dropped.add(token).add(denial);
    } else if (required) {
      return { ...token, kind: 'appointment' };
    }
    return token;
  });
  const settled = dropped.size > 0 || has(result, 'appointment');
  return result.filter((token) => !dropped.has(token) && !(settled && is(token, 'advised', 'required')));
}

/** The importer's "Closed:" adds nothing to "none" or to "closed on Saturdays". */
function isRedundantHeading(tokens: readonly Token[], index: number): boolean {
  if (!is(tokens[index], 'closed') || !is(tokens[index + 1], 'colon')) return false;
  if (index > 0 && !is(tokens[index - 1], 'line', 'stop')) return false;
  const rest = tokens.slice(index + 2);
  const end = rest.findIndex((token) => is(token, ...BOUNDARIES));
  const clause = end < 0 ? rest : rest.slice(0, end);
  return has(clause, 'closed') || (clause.length === 1 && has(clause, 'not'));
}

export function splitClauses(tokens: readonly Token[]): Clause[] {
  const clauses: Clause[] = [];
  let current: Clause = { tokens: [] };
  for (const [index, token] of tokens.entries()) {
    if (isRedundantHeading(tokens, index)) continue;
    if (is(token, ...BOUNDARIES)) {
      clauses.push({ ...current, after: token });
      current = { tokens: [], before: token };
    } else {
      current.tokens.push(token);
    }
  }
  return [...clauses, current].map((clause) => ({ ...clause, tokens: withoutDenials(clause.tokens) }));
}

/** Groups clauses up to each boundary of the given kinds. */
export function groupClauses(clauses: readonly Clause[], ...ends: Kind[]): Clause[][] {
  const groups: Clause[][] = [[]];
  for (const clause of clauses) {
    groups.at(-1)?.push(clause);
    if (is(clause.after, ...ends)) groups.push([]);
  }
  return groups;
}
