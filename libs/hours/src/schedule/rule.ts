import type { Church } from './easter';
import type { OpenState } from './intervals';

export interface Rule {
  /** After `;` a rule replaces its days, after `,` it adds to them, after `||` it fills their gaps. */
  mode: 'replace' | 'add' | 'fill';
  /** The rule applies on a day that meets all the selectors of any one alternative. */
  alternatives: Selector[][];
  /** Empty for the whole day. */
  spans: Span[];
  state: OpenState;
  comment?: string;
}

/** Minutes from midnight, up to 2880. A vague span only bounds the real one: an open end, or sunset. */
export interface Span {
  from: number;
  to: number;
  vague: boolean;
}

/** Met by a day that matches any of its items. */
export type Selector = DayPattern[];

export type DayPattern =
  | ({ kind: 'years' | 'weeks' } & Series)
  | { kind: 'weekdays'; from: number; to: number }
  | { kind: 'nth-weekday'; weekday: number; nths: number[]; offset: number }
  | { kind: 'holiday'; offset: number }
  | { kind: 'condition'; name: string }
  | DateRange;

export interface Series {
  from: number;
  to: number;
  step: number;
}

export interface DateRange {
  kind: 'dates';
  from: DateBound;
  /** Absent for an open end. */
  to?: DateBound;
}

export interface DateBound {
  year?: number;
  anchor:
    | { kind: 'fixed'; month: number; dayOfMonth?: number }
    | { kind: 'nth-weekday'; month: number; weekday: number; nth: number }
    | { kind: 'easter'; church?: Church };
  shift?: { weekday: number; forwards: boolean };
  offset: number;
}
