import { isLinked, startsWithYear, type Mention } from './mentions';
import { is, isLink } from './token';

/**
 * Fills each mention's missing year or month from its neighbours. One that still has no year is not a date.
 */
export function complete(mentions: Mention[]): void {
  settleNumericOrder(mentions);
  mentions.forEach((mention, index) => {
    const previous = mentions[index - 1];
    const next = mentions[index + 1];
    if (mention.kind === 'number') settleNumber(mention, previous, mentions.slice(index + 1));
    else if (is(mention.tokens[0], 'hundreds') && !mention.month) settleHundreds(mention, previous, next);
  });
  mentions.forEach((mention, index) => {
    if (mention.month && mention.year === undefined) borrowYear(mention, mentions, index);
  });
}

/** In "10/2/1893 - 21/7/1910" the second date shows how to read the first. */
function settleNumericOrder(mentions: Mention[]): void {
  const orders = new Set(mentions.map(({ tokens }) => tokens[0]?.order));
  for (const mention of mentions) {
    if (mention.tokens[0]?.order !== 'ambiguous') continue;
    if (orders.has('dayFirst') === orders.has('monthFirst')) mention.month = mention.day = undefined;
    else if (orders.has('monthFirst')) [mention.month, mention.day] = [mention.day, mention.month];
  }
}

function settleNumber(mention: Mention, previous: Mention | undefined, following: Mention[]): void {
  const { day: value = 0, tokens, lead } = mention;
  const dated = following.find((other) => other.kind !== 'number' || !isJoined(other));
  if (
    dated?.day &&
    isJoined(dated) &&
    !startsWithYear(dated) &&
    !is(dated.tokens[0], 'month') &&
    value <= 31
  ) {
    Object.assign(mention, { kind: 'date', month: dated.month, era: dated.era });
  } else if (previous?.day && is(previous.tokens.at(-1), 'number', 'ordinal') && isJoined(mention)) {
    Object.assign(mention, { kind: 'date', month: previous.month, era: previous.era });
  } else if (
    previous?.kind === 'date' &&
    previous.year &&
    lead.length === 1 &&
    isLink(lead[0]) &&
    is(tokens[0], 'number')
  ) {
    settleShortYear(mention, previous, previous.year);
  }
}

/** "1925-26" and "1845-6" end in a shortened year; "1938-05" cannot, so it is a month. */
function settleShortYear(mention: Mention, previous: Mention, start: number): void {
  const { day: value = 0, tokens, lead } = mention;
  const unit = 10 ** (tokens[0]?.text.length ?? 2);
  let year = start - (start % unit) + value;
  const canBeMonth = value >= 1 && value <= 12 && previous.tokens.length === 1 && !previous.month;
  // From 2000 on such values mostly come from software, which means the month.
  const isMonth = year <= start || (start >= 2000 && unit === 100 && year > start + 1 && is(lead[0], 'dash'));
  const turnsCentury = unit === 100 && year + unit === start + 1;
  if (canBeMonth && isMonth) {
    previous.month = value;
    mention.absorbed = true;
  } else if (
    lead[0]?.kind === 'slash' &&
    year === start + 1 &&
    start < 1753 &&
    previous.month &&
    previous.month <= 3
  ) {
    // "11 Feb 1731/2": the English year began on 25 March.
    previous.year = year;
    mention.absorbed = true;
  } else if (value > 0 || turnsCentury) {
    if (start - year > unit / 2) year += unit;
    Object.assign(mention, { kind: 'date', year, day: undefined, era: previous.era });
  }
}

/** Three digits are read as a year only where nothing suggests a count or a typing error. */
function settleHundreds(mention: Mention, previous: Mention | undefined, next: Mention | undefined): void {
  const { year = 0 } = mention;
  if (previous?.year && previous.year >= 1000) {
    const full = 1000 + year;
    mention.year =
      isLinked(mention) && full >= previous.year && full - previous.year < 100 ? full : undefined;
  } else if (year < 100 || (is(mention.lead.at(-1), 'word') && !(next && isLinked(next)))) {
    mention.year = undefined;
  }
}

function borrowYear(mention: Mention, mentions: Mention[], index: number): void {
  const hasYear = (other: Mention): boolean => other.kind === 'date' && other.year !== undefined;
  const before = mentions.slice(0, index).findLast(hasYear);
  const after = mentions.slice(index + 1).find(hasYear);
  const forward =
    after &&
    (!before || (after.month && !startsWithYear(after) && !startsWithYear(before) && !headsBracket(mention)));
  const source = forward ? after : before;
  // A lone "may" or "set" in a sentence is no month.
  if (
    source?.year === undefined ||
    (!mention.day && (forward ? source : mention).lead.some((token) => is(token, 'word')))
  )
    return;
  if (mention.era && mention.era !== source.era) return;

  mention.year = source.year;
  mention.era = source.era;
  const first = forward ? mention : source;
  const last = forward ? source : mention;
  if (isLinked(last) && (first.month ?? 0) > (last.month ?? 13)) mention.year += forward ? -1 : 1;
  // In "1844, April" and "1834 (8 June)" the year only heads the date.
  if (!forward && !source.month && !isLinked(mention)) {
    source.year = undefined;
    source.absorbed = true;
    mention.lead = mention.lead.filter((token) => !is(token, 'comma', 'open'));
  }
}

function headsBracket({ lead }: Mention): boolean {
  return lead.length === 1 && is(lead[0], 'open');
}

function isJoined({ lead }: Mention): boolean {
  return lead.length > 0 && lead.every((token) => isLink(token) || is(token, 'and', 'comma'));
}
