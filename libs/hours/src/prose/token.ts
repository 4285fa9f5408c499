import type { Place } from './not-understood';
import type { Role } from './vocabulary/vocabulary';

export type DatePoint = { month: number; day?: number; year?: number; weekday?: string } | { easter: number };

export type Mark = 'stop' | 'line' | 'semicolon' | 'slash' | 'comma' | 'colon' | 'dash' | '(' | ')';

export type Meaning =
  | { kind: Role | Mark | 'word' | 'ordinalEnding' }
  /** Monday is 0. */
  | { kind: 'day'; days: number[] }
  /** The last is -1. */
  | { kind: 'ordinal'; value: number }
  | { kind: 'month'; value: number }
  | { kind: 'duration'; value: number }
  | { kind: 'feast'; dates: DatePoint[] }
  /** A certain number can only be a time of day: 9:30 or 9h, but not 9 or 9.30. */
  | { kind: 'number'; value: number; minutes?: number; padded: boolean; certain: boolean };

export type Kind = Meaning['kind'];

/** A short token is an abbreviation, and may turn out to be an everyday word. */
export type Token = Meaning & Place & { short?: boolean };

export function is(token: { kind: string } | undefined, ...kinds: Kind[]): boolean {
  return kinds.some((kind) => kind === token?.kind);
}
