import { complete } from './complete';
import { repetitions, type Dated } from './equivalents';
import { extentOf } from './extent';
import { findMentions, isLinked, type Mention } from './mentions';
import { is, type Token } from './token';

/** The dates in a clause, each with the tokens that lead to it, and the tokens after the last. */
export function findDates(tokens: Token[]): { dates: Dated[]; tail: Token[] } {
  const { mentions, tail } = findMentions(tokens);
  complete(mentions);
  attachParts(mentions, tail);

  const dated = mentions.map((mention) => {
    const period = extentOf(mention);
    return period && { ...mention, period };
  });
  const repeated = repetitions(dated.filter((date) => date !== undefined));
  const dates: Dated[] = [];
  let carried: Token[] = [];
  mentions.forEach((mention, index) => {
    const date = dated[index];
    if (date && !repeated.has(date)) {
      dates.push({ ...date, lead: [...carried, ...date.lead] });
      carried = [];
    } else if (date) {
      // The slash of "8/20 June" joins two spellings of one day, and makes no range.
      const next = dated[index + 1];
      if (next) next.lead = next.lead.filter((token) => token.kind !== 'slash');
      carried.push(...date.lead.filter((token) => token.kind !== 'slash'));
    } else if (mention.absorbed) {
      carried.push(...(mention.kind === 'number' ? [] : mention.lead));
    } else {
      carried.push(...mention.lead, UNREAD);
    }
  });
  return { dates, tail: [...carried, ...tail] };
}

const UNREAD: Token = { kind: 'word', text: '', value: 0 };

/** A part stands before its century ("early to mid 19th century") or after it ("sec. XIX, seconda metà"). */
function attachParts(mentions: Mention[], tail: Token[]): void {
  const taken = new Set<Token>();
  mentions.forEach((mention, index) => {
    if (mention.kind !== 'century' && mention.kind !== 'decade') return;
    const next = mentions[index + 1];
    const leading = mention.lead.filter((token) => token.part && !taken.has(token));
    const parts = leading.length > 0 ? leading : trailingParts(next, tail);
    const first = parts[0]?.part;
    const last = parts.at(-1)?.part;
    if (first && last) mention.part = [Math.min(first[0], last[0]), Math.max(first[1], last[1])];
    for (const token of parts) taken.add(token);
    // The "to" of "early to mid" joins two parts, so it must not also start a range.
    if (leading[0]) mention.lead = mention.lead.slice(0, mention.lead.indexOf(leading[0]));
  });
}

function trailingParts(next: Mention | undefined, tail: Token[]): Token[] {
  if (next && !isLinked(next)) return [];
  const gap = next?.lead ?? tail;
  const link = gap.findIndex((token) => is(token, 'dash', 'slash', 'to', 'until'));
  return (link < 0 ? gap : gap.slice(0, link)).filter((token) => token.part);
}
