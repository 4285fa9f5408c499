import { DAY_MINUTES } from '@metroon/dates';
import type { Span } from '../rule';
import type { Tokens } from './tokens';
import { SUN_EVENTS } from './vocabulary';

type Time = number | 'morning' | 'evening';

const NOON = DAY_MINUTES / 2;

export function startsAlways(tokens: Tokens, ahead = 0): boolean {
  return tokens.is('24', ahead) && tokens.is('/', ahead + 1) && tokens.is('7', ahead + 2);
}

export function startsSpan(tokens: Tokens, ahead = 0): boolean {
  return tokens.peek(ahead).kind === 'time' || tokens.is('(', ahead) || !!tokens.meaning(SUN_EVENTS, ahead);
}

export function parseSpans(tokens: Tokens): Span[] {
  const spans: Span[] = [];
  while (startsSpan(tokens)) spans.push(...tokens.list(startsSpan, () => parseSpan(tokens)).flat());
  // Later spans are laid over earlier ones, and what is stated should win over what is vague.
  return spans.sort((a, b) => Number(b.vague) - Number(a.vague));
}

function parseSpan(tokens: Tokens): Span[] {
  const start = parseTime(tokens, DAY_MINUTES);
  if (tokens.accept('+')) return [openEnd(typeof start === 'number' ? start : 0)];
  tokens.expect('-');
  const span = between(start, parseTime(tokens, 2 * DAY_MINUTES));
  return tokens.accept('+') ? [span, openEnd(span.to)] : [span];
}

function openEnd(from: number): Span {
  return { from, to: from <= DAY_MINUTES ? DAY_MINUTES : 2 * DAY_MINUTES, vague: true };
}

function between(start: Time, end: Time): Span {
  if (typeof start === 'number' && typeof end === 'number') {
    return { from: start, to: end > start ? end : end + DAY_MINUTES, vague: false };
  }
  const from = typeof start === 'number' ? start : 0;
  const to = typeof end === 'number' ? end : end === 'morning' ? NOON : DAY_MINUTES;
  const overnight = (start === 'evening' || from >= NOON) && to <= NOON;
  return { from, to: overnight ? to + DAY_MINUTES : to, vague: true };
}

function parseTime(tokens: Tokens, latest: number): Time {
  if (tokens.peek().kind === 'time') return parseClock(tokens, latest);
  if (!tokens.accept('(')) return tokens.word(SUN_EVENTS);
  const event = tokens.word(SUN_EVENTS);
  if (!tokens.accept('+')) tokens.expect('-');
  parseClock(tokens, DAY_MINUTES);
  tokens.expect(')');
  return event;
}

function parseClock(tokens: Tokens, latest: number): number {
  const [, hours, minutes] = /^(\d\d?):([0-5]\d)$/.exec(tokens.peek().text) ?? tokens.fail();
  const time = Number(hours) * 60 + Number(minutes);
  if (time > latest) tokens.fail();
  tokens.take();
  return time;
}
