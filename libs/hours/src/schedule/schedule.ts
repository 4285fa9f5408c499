import { type Day, DAY_MINUTES } from '@metroon/dates';
import { LRUCache } from 'lru-cache';
import { intervalsOf, planDay, type Stretch, withNightBefore } from './day-plan';
import { consensus, type DayInterval } from './intervals';
import type { DayPattern, Rule } from './rule';
import { appliesOn, type SiteCalendar } from './rule-match';
import { parseSchedule } from './syntax/parse';

const ALWAYS_UNKNOWN: Rule = { mode: 'replace', alternatives: [[]], spans: [], state: 'unknown' };
const WEEKLY = new Set<DayPattern['kind']>(['weekdays', 'condition']);
const UNDATED = new Set<DayPattern['kind']>([...WEEKLY, 'nth-weekday']);

/** The rules of one expression, apart from any site. */
export class Schedule {
  /** Whether one week shows all that it will ever do. */
  readonly repeatsWeekly: boolean;
  /** Whether a day's hours follow from its weekday, and from whether it or the day before is a holiday. */
  readonly ignoresDates: boolean;
  private readonly overnight: boolean;
  /** No condition, then each of those that we have no data for. */
  private readonly assumptions: (string | undefined)[];
  /** By the rules that apply: most days are alike. */
  private readonly days = new LRUCache<string, DayInterval[]>({ max: 32 });

  constructor(private readonly rules: Rule[]) {
    const patterns = rules.flatMap((rule) => rule.alternatives.flat(2));
    const conditions = patterns.flatMap((pattern) => (pattern.kind === 'condition' ? [pattern.name] : []));
    this.assumptions = [undefined, ...new Set(conditions)];
    this.overnight = rules.some((rule) => rule.spans.some((span) => span.to > DAY_MINUTES));
    this.ignoresDates = patterns.every(
      (one) => WEEKLY.has(one.kind) || (one.kind === 'holiday' && one.offset === 0),
    );
    this.repeatsWeekly =
      patterns.every(({ kind }) => WEEKLY.has(kind)) || rules.every(({ state }) => state === 'closed');
  }

  /** The result is shared and must not be changed. */
  intervalsOn(day: Day, calendar: SiteCalendar, nightBefore: boolean): DayInterval[] {
    const today = this.applying(day, calendar);
    const yesterday = nightBefore && this.overnight ? this.applying(day - 1, calendar) : [[]];
    const key = `${today.join(';')}/${yesterday.join(';')}`;
    const known = this.days.get(key);
    if (known) return known;
    const nights = yesterday.map((indexes) => this.plan(indexes));
    const plans = today.map((indexes) => this.plan(indexes));
    const intervals = consensus(
      plans.flatMap((plan) => nights.map((night) => intervalsOf(withNightBefore(plan, night, this.rules)))),
    );
    this.days.set(key, intervals);
    return intervals;
  }

  /** Seasonal hours stay, so that a holiday still stands out in a schedule that has only those. */
  withoutDatedClosings(): Schedule {
    return new Schedule(this.rules.map((rule) => (rule.state === 'closed' ? keeping(UNDATED, rule) : rule)));
  }

  /** Without holidays and single dates. Hours that change with the season, or on a condition, have no such week. */
  regularWeek(): Schedule | undefined {
    const varies = this.rules.some(
      ({ state, alternatives }) => state !== 'closed' && alternatives.flat(2).some(isSeason),
    );
    if (varies || this.assumptions.length > 1) return undefined;
    return new Schedule(this.rules.map((rule) => keeping(WEEKLY, rule)));
  }

  /** Under each assumption, the indexes of the rules that apply. */
  private applying(day: Day, calendar: SiteCalendar): number[][] {
    return this.assumptions.map((assumed) => {
      const indexes: number[] = [];
      this.rules.forEach((rule, index) => {
        if (appliesOn(rule, day, calendar, assumed)) indexes.push(index);
      });
      return indexes;
    });
  }

  private plan(indexes: number[]): Stretch[] {
    return planDay(indexes.flatMap((index) => this.rules[index] ?? []));
  }
}

function isSeason(pattern: DayPattern): boolean {
  if (pattern.kind !== 'dates') return pattern.kind === 'years' || pattern.kind === 'weeks';
  const { from, to } = pattern;
  const wholeMonth = from.anchor.kind === 'fixed' && from.anchor.dayOfMonth === undefined;
  return wholeMonth || JSON.stringify(from) !== JSON.stringify(to);
}

function keeping(kinds: Set<DayPattern['kind']>, rule: Rule): Rule {
  const alternatives = rule.alternatives.map((selectors) =>
    selectors.map((patterns) => patterns.filter(({ kind }) => kinds.has(kind))),
  );
  return { ...rule, alternatives };
}

const schedules = new LRUCache<string, Schedule>({
  max: 20_000,
  memoMethod(expression) {
    const parsed = parseSchedule(expression);
    return new Schedule(Array.isArray(parsed) ? parsed : [ALWAYS_UNKNOWN]);
  },
});

export function scheduleOf(expression: string): Schedule {
  return schedules.memo(expression);
}
