import { is, isLink, type Era, type Kind, type Part, type Token } from './token';

/** A date as written. It may lack a year or a month, which its neighbours then supply. */
export interface Mention {
  /** `number` is a lone number: a day, the end of a year or nothing, according to its neighbours. */
  kind: 'date' | 'number' | 'decade' | 'century';
  year?: number;
  month?: number;
  day?: number;
  era?: Era;
  part?: Part;
  /** It has become part of a neighbour, as the 05 of "1938-05" has. */
  absorbed?: true;
  /** Its tokens, and those between the previous mention and this one. */
  tokens: Token[];
  lead: Token[];
}

type Slot = 'day' | 'month' | 'year' | 'comma';

const SLOTS: Record<Slot, Kind[]> = {
  day: ['number', 'ordinal'],
  month: ['month'],
  year: ['year', 'hundreds'],
  comma: ['comma'],
};

/** Longest first. */
const SHAPES: Slot[][] = [
  ['day', 'month', 'comma', 'year'],
  ['month', 'day', 'comma', 'year'],
  ['day', 'month', 'year'],
  ['month', 'day', 'year'],
  ['year', 'month', 'day'],
  ['month', 'comma', 'year'],
  ['year', 'month'],
  ['month', 'year'],
  ['day', 'month'],
  ['month', 'day'],
  ['year'],
  ['month'],
];

export function findMentions(tokens: Token[]): { mentions: Mention[]; tail: Token[] } {
  const mentions: Mention[] = [];
  let start = 0;
  for (let at = 0; at < tokens.length;) {
    const mention = mentionAt(tokens, at, mentions.at(-1));
    if (!mention) {
      at++;
      continue;
    }
    mention.lead = tokens.slice(start, at);
    mentions.push(mention);
    start = at += mention.tokens.length;
  }
  return { mentions, tail: tokens.slice(start) };
}

/** Whether a range runs from the previous mention to this one. */
export function isLinked({ lead }: Mention): boolean {
  return (
    lead.some(isLink) && !lead.some((token) => is(token, 'word', 'semicolon', 'comma', 'ongoing', 'undated'))
  );
}

export function startsWithYear({ tokens: [first], month }: Mention): boolean {
  return is(first, 'year', 'hundreds') && month !== undefined;
}

function mentionAt(tokens: Token[], at: number, previous: Mention | undefined): Mention | undefined {
  const token = tokens[at];
  if (!token) return undefined;
  const alone = { era: token.era, tokens: [token], lead: [] };
  if (token.kind === 'decade' || token.kind === 'century')
    return { kind: token.kind, year: token.value, ...alone };
  if (token.kind === 'numeric')
    return { kind: 'date', year: token.value || undefined, month: token.month, day: token.day, ...alone };

  // After "1995 January", the comma of "April, 1996" separates two dates.
  const commasSeparate = previous !== undefined && startsWithYear(previous);
  const shape = SHAPES.find(
    (slots) =>
      !(commasSeparate && slots.includes('comma')) &&
      slots.every((slot, offset) => fits(tokens[at + offset], slot)),
  );
  if (shape) return fill(shape, tokens.slice(at, at + shape.length));
  if (!is(token, 'number', 'ordinal') || token.value < 0) return undefined;

  // The end of "April 15-22, 1991".
  const rest: Slot[] = is(tokens[at + 1], 'comma') ? ['day', 'comma', 'year'] : ['day', 'year'];
  if (previous?.day && !previous.year && rest.every((slot, offset) => fits(tokens[at + offset], slot))) {
    return { ...fill(rest, tokens.slice(at, at + rest.length)), month: previous.month };
  }
  return { kind: 'number', day: token.value, ...alone };
}

function fits(token: Token | undefined, slot: Slot): boolean {
  return is(token, ...SLOTS[slot]) && (slot !== 'day' || (token.value >= 1 && token.value <= 31));
}

function fill(shape: Slot[], tokens: Token[]): Mention {
  const mention: Mention = { kind: 'date', tokens, lead: [] };
  tokens.forEach((token, index) => {
    const slot = shape[index];
    if (slot && slot !== 'comma') mention[slot] = token.value;
    mention.era ??= token.era;
  });
  return mention;
}
