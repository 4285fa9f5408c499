import type { Dated } from './equivalents';
import { isLinked } from './mentions';
import { join, type Period } from './period';
import { is, isLink, type Token } from './token';

/** Joins dates into ranges and finds their open ends. `loose` tells that an end was given as a limit. */
export function findRanges(dates: Dated[], tail: Token[]): { periods: Period[]; loose: boolean } {
  const periods: Period[] = [];
  let loose = false;
  dates.forEach((date, index) => {
    const previous = dates[index - 1];
    const next = dates[index + 1];
    const continues = previous !== undefined && closesRange(previous, date);
    const goesOn = next !== undefined && closesRange(date, next);
    const after = significant(next?.lead ?? tail);
    const qualifier = qualifierOf(date);
    const start = continues ? periods.pop() : undefined;
    const period = start ? join(start, date.period) : { ...date.period };

    const openAfter = !goesOn && runsOn(after, next === undefined);
    if (is(qualifier, 'before', 'after') && (continues || goesOn || openAfter)) loose = true;
    if (!continues)
      period.openStart = opensStart(date, index === 0, goesOn || openAfter) || is(after[0], 'orEarlier');
    period.openEnd = openAfter || (!continues && !goesOn && is(qualifier, 'after', 'since'));
    periods.push(period);
  });
  return { periods, loose };
}

function closesRange(start: Dated, end: Dated): boolean {
  // "After 1900, before 1910", "from 1900 until about 1910".
  return (
    isLinked(end) || (is(qualifierOf(start), 'after', 'since') && is(qualifierOf(end), 'before', 'until'))
  );
}

function qualifierOf({ lead }: Dated): Token | undefined {
  return significant(lead).at(-1);
}

function opensStart(date: Dated, isFirst: boolean, hasEnd: boolean): boolean {
  if (hasEnd) return false;
  const lead = significant(date.lead);
  if (is(lead.at(-1), 'before', 'until')) return true;
  // The dash of "Paris - 1900" is punctuation.
  return isFirst && is(lead.at(-1), 'dash', 'slash') && !is(lead.at(-2), 'word');
}

function runsOn([first, second]: Token[], isLast: boolean): boolean {
  if (is(first, 'ongoing')) return true;
  if (!isLink(first)) return false;
  return is(second, 'ongoing', 'undated', 'comma', 'semicolon', 'until') || (isLast && !second);
}

function significant(tokens: Token[]): Token[] {
  return tokens.filter((token) => !is(token, 'open', 'close', 'query', 'circa', 'part'));
}
