import { RANGE } from './cursor';
import { MONTH_LENGTHS } from './dates';
import { is, type Kind, type Token } from './token';

const WITHIN_DATE: Kind[] = ['colon', 'from', 'number', 'ordinal', 'and', 'halfMonth', ...RANGE];
const HALF_MONTH = 15;

function startsDate(tokens: readonly Token[], index: number): boolean {
  let next = index;
  while (is(tokens[next], ...WITHIN_DATE)) next++;
  return is(tokens[next], 'month') && !is(tokens[index], 'and');
}

/**
 * "Summer closure 10-22 August" and "7 December (patron saint)" need no interpreting, because the dates
 * stand beside them.
 */
function isDated(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1];
  const after = tokens[index + 1];
  if (is(before, '(')) return is(after, ')') && is(tokens[index - 2], 'month');
  if (is(before, 'closed')) return startsDate(tokens, index + 1);
  return is(after, 'closed') && startsDate(tokens, index + 2);
}

function boundsRange(tokens: readonly Token[], index: number): boolean {
  return (
    (is(tokens[index + 1], ...RANGE) && is(tokens[index + 2], 'feast', 'number', 'ordinal', 'month')) ||
    (is(tokens[index - 1], ...RANGE) && is(tokens[index - 2], 'feast', 'number', 'month'))
  );
}

/** The first and last day of the half of a month whose word stands at `index`. */
function halfAt(tokens: readonly Token[], index: number): [number, number] | undefined {
  const which = tokens[index - 1];
  const half = tokens[index];
  const month = tokens[index + 1];
  if (which?.kind !== 'ordinal' || !is(half, 'halfMonth') || month?.kind !== 'month') return undefined;
  if (which.value === 1) return [1, HALF_MONTH];
  return which.value <= 2 ? [HALF_MONTH + 1, MONTH_LENGTHS[month.value - 1] ?? 0] : undefined;
}

/** Turns imprecise words into dates where the words beside them allow it, and marks the rest as vague. */
export function withLooseDatesSettled(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index): Token[] => {
    const place = { start: token.start, end: token.end };
    const vague: Token[] = [{ ...place, kind: 'vague' }];
    if (halfAt(tokens, index + 1)) return [];
    if (token.kind === 'occasion') return isDated(tokens, index) ? [] : vague;
    if (token.kind === 'christmas')
      return boundsRange(tokens, index)
        ? [{ ...place, kind: 'feast', dates: [{ month: 12, day: 25 }] }]
        : vague;
    if (token.kind !== 'halfMonth') return [token];
    const [first, last] = halfAt(tokens, index) ?? [];
    if (!first || !last) return vague;
    return [
      { ...place, kind: 'ordinal', value: first },
      { ...place, kind: 'dash' },
      { ...place, kind: 'ordinal', value: last },
    ];
  });
}

export function withDayWordsSettled(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index): Token[] => {
    if (token.kind !== 'dayWord') return [token];
    const dates = is(tokens[index + 1], 'number', 'ordinal') && !is(tokens[index - 1], 'number', 'ordinal');
    return dates ? [] : [{ ...token, kind: 'period' }];
  });
}
