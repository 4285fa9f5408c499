import { DAY_MINUTES } from '@metroon/dates';
import type { DayInterval, OpenState } from './intervals';
import type { Rule, Span } from './rule';

/** A span of time that some rule covers. Unlike a gap, a closed stretch is not filled by a fallback rule. */
export interface Stretch {
  from: number;
  to: number;
  state: OpenState;
  rule: Rule;
}

const WHOLE_DAY: Span = { from: 0, to: DAY_MINUTES, vague: false };

/** The stretches that a day's rules give to that day and the night after it, unsorted. */
export function planDay(rules: Rule[]): Stretch[] {
  return rules.reduce<Stretch[]>(applyRule, []);
}

function applyRule(earlier: Stretch[], rule: Rule): Stretch[] {
  // `We 12:00-13:00 off` takes an hour out of Wednesday and leaves the rest.
  const clears =
    rule.state === 'closed' ? rule.mode !== 'fill' && !rule.spans.length : rule.mode === 'replace';
  const plan = clears ? [] : earlier;
  let own: Stretch[] = [];
  for (const { from, to, vague } of rule.spans.length > 0 ? rule.spans : [WHOLE_DAY]) {
    const stretch: Stretch = { from, to, state: vague ? 'unknown' : rule.state, rule };
    // Closing at an uncertain time casts doubt only on time that was not closed anyway.
    own = overlay(own, vague && rule.state === 'closed' ? within(stretch, plan.filter(isActive)) : [stretch]);
  }
  return rule.mode === 'fill' ? overlay(own, plan) : overlay(plan, own);
}

/** The night before runs on into a day, wherever that day's own rules do not outrank it. */
export function withNightBefore(today: Stretch[], yesterday: Stretch[], rules: Rule[]): Stretch[] {
  return yesterday
    .flatMap((stretch) => clip(stretch, DAY_MINUTES, Infinity))
    .map((night) => ({ ...night, from: night.from - DAY_MINUTES, to: night.to - DAY_MINUTES }))
    .reduce((plan, night) => {
      const stronger = today.filter((stretch) => outranks(stretch, night, rules));
      return overlay(plan, subtract([night], stronger));
    }, today);
}

function outranks(stretch: Stretch, night: Stretch, rules: Rule[]): boolean {
  const fills = stretch.rule.mode === 'fill';
  if (fills !== (night.rule.mode === 'fill')) return !fills;
  const later = rules.indexOf(stretch.rule) - rules.indexOf(night.rule);
  return fills ? later <= 0 : later >= 0;
}

export function intervalsOf(plan: Stretch[]): DayInterval[] {
  return plan.flatMap(({ from, to, state, rule: { comment } }) =>
    state === 'closed' || from >= DAY_MINUTES
      ? []
      : [{ from, to: Math.min(to, DAY_MINUTES), state, ...(comment ? { comment } : {}) }],
  );
}

function isActive({ state }: Stretch): boolean {
  return state !== 'closed';
}

function overlay(below: Stretch[], above: Stretch[]): Stretch[] {
  return [...subtract(below, above), ...above];
}

function subtract(stretches: Stretch[], holes: Stretch[]): Stretch[] {
  return holes.reduce(
    (left, hole) =>
      left.flatMap((stretch) => [...clip(stretch, 0, hole.from), ...clip(stretch, hole.to, Infinity)]),
    stretches,
  );
}

function within(stretch: Stretch, bounds: Stretch[]): Stretch[] {
  return bounds.flatMap(({ from, to }) => clip(stretch, from, to));
}

function clip(stretch: Stretch, earliest: number, latest: number): Stretch[] {
  const from = Math.max(stretch.from, earliest);
  const to = Math.min(stretch.to, latest);
  return from < to ? [{ ...stretch, from, to }] : [];
}
