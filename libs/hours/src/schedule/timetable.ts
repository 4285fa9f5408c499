import { type Day, DAY_MINUTES, DAY_MS, formatDate, MINUTE_MS, parseDate } from '@metroon/dates';
import { churchOf } from './easter';
import { type DayInterval, type OpenState, stateIn } from './intervals';
import { splitReading } from './local-time';
import { PublicHolidays } from './public-holidays';
import type { SiteCalendar } from './rule-match';
import { type Schedule, scheduleOf } from './schedule';
import { type Zone, zoneIfKnown } from './zone';

export interface TimetableDefinition {
  expression: string;
  timeZone: string;
  country?: string;
  /** A date-holidays state code. */
  holidayRegion?: string;
  /** Whole local days, inclusive; they override everything. */
  closures?: { from: string; to: string }[];
}

interface Change {
  at: Date;
  state: OpenState;
  date: string;
  minutes: number;
}

const HORIZON_DAYS = 400;
const A_MONDAY = parseDate('2024-01-01');

const MOST_CACHED_DAYS = 16;

/** A schedule at a site. A malformed expression is unknown all the time, except during closures. */
export class Timetable {
  private readonly schedule: Schedule;
  private readonly calendar: SiteCalendar;
  private readonly zone: Zone | undefined;
  private readonly closures: { from: Day; to: Day }[];
  /** A plain map, because there is one timetable for each site and an `LRUCache` takes 2 KB even when empty. */
  private readonly days = new Map<Day, DayInterval[]>();
  /** Days known to pass without a change, so that a long search is made only once. */
  private steady: { from: Day; to: Day; state: OpenState } | undefined;

  constructor({ expression, timeZone, country, holidayRegion, closures = [] }: TimetableDefinition) {
    const code = country?.toUpperCase();
    this.schedule = scheduleOf(expression);
    this.calendar = { church: churchOf(code), holidays: new PublicHolidays(code, holidayRegion) };
    this.zone = zoneIfKnown(timeZone);
    this.closures = closures.map(({ from, to }) => ({ from: parseDate(from), to: parseDate(to) }));
  }

  /** `date` is local, as YYYY-MM-DD. */
  day(date: string): DayInterval[] {
    const day = parseDate(date);
    if (Number.isNaN(day)) return [{ from: 0, to: DAY_MINUTES, state: 'unknown' }];
    return this.intervalsOn(day).map((interval) => ({ ...interval }));
  }

  /** From Monday, where the hours are the same all year but for closures and single days. */
  regularWeek(): DayInterval[][] | undefined {
    const regular = this.schedule.regularWeek();
    return (
      regular &&
      Array.from({ length: 7 }, (_, day) =>
        regular.intervalsOn(A_MONDAY + day, this.calendar, true).map((interval) => ({ ...interval })),
      )
    );
  }

  stateAt(instant: Date): OpenState {
    if (!this.zone || Number.isNaN(instant.getTime())) return 'unknown';
    const { day, minutes } = splitReading(this.zone.furthestReadingAt(instant.getTime()));
    return stateIn(this.intervalsOn(day), minutes);
  }

  /** The next instant at which the state differs, within 400 days. */
  nextChange(instant: Date): Change | undefined {
    const { zone } = this;
    if (!zone || Number.isNaN(instant.getTime())) return undefined;
    const now = zone.furthestReadingAt(instant.getTime());
    const { day: today } = splitReading(now);
    const state = this.stateAt(instant);
    for (let day = today; day <= today + HORIZON_DAYS; day = this.nextDayToSearch(day, today, state)) {
      const change = this.changeOn(day, now, state, zone);
      if (change || day === today + HORIZON_DAYS) this.noteSteady(today + 1, day - 1, state);
      if (change) return change;
    }
    return undefined;
  }

  /** The name of the public holiday on that day, in `lang` if known. */
  holidayOn(date: string, lang: string): string | undefined {
    const { holidays } = this.calendar;
    const day = parseDate(date);
    // Each language has a calendar of its own, which is slow to load.
    return holidays.nameOn(day) && holidays.nameOn(day, lang.toLowerCase().split('-')[0]);
  }

  /** Days (inclusive range) that would open but for a closure or a holiday, date or Easter rule. */
  closedDays(from: string, to: string): string[] {
    const usual = this.schedule.withoutDatedClosings();
    const closed: string[] = [];
    for (let day = parseDate(from), last = parseDate(to); day <= last; day++) {
      if (this.evaluate(day).length === 0 && usual.intervalsOn(day, this.calendar, false).length > 0) {
        closed.push(formatDate(day));
      }
    }
    return closed;
  }

  private changeOn(day: Day, now: number, current: OpenState, zone: Zone): Change | undefined {
    const intervals = day * DAY_MS <= now ? this.intervalsOn(day) : this.evaluate(day);
    for (const edge of [0, ...intervals.flatMap(({ from, to }) => [from, to])]) {
      const reading = day * DAY_MS + edge * MINUTE_MS;
      if (reading <= now || edge === DAY_MINUTES || stateIn(intervals, edge) === current) continue;
      // The clocks may jump over the edge, or over a whole interval.
      const at = new Date(zone.instantOf(reading));
      const state = this.stateAt(at);
      const local = splitReading(zone.readingAt(at.getTime()));
      if (state !== current) return { at, state, date: formatDate(local.day), minutes: local.minutes };
    }
    return undefined;
  }

  /** Skips days that cannot differ from those already searched. */
  private nextDayToSearch(searched: Day, today: Day, state: OpenState): Day {
    const { steady, closures } = this;
    const next = searched + 1;
    if (steady?.state === state && steady.from <= next && next <= steady.to) return steady.to + 1;
    // Two weeks, since a change of the clocks can hide an interval in one of them.
    const settled = this.schedule.repeatsWeekly && searched - today >= 14;
    if (!settled || closures.some(({ from, to }) => from <= searched && to >= today - 1)) return next;
    return closures.reduce((first, { from }) => (from >= next ? Math.min(first, from) : first), Infinity);
  }

  private noteSteady(from: Day, to: Day, state: OpenState): void {
    if (from <= to) this.steady = { from, to, state };
  }

  private intervalsOn(day: Day): DayInterval[] {
    let intervals = this.days.get(day);
    if (!intervals) {
      intervals = this.evaluate(day);
      if (this.days.size >= MOST_CACHED_DAYS) this.days.clear();
      this.days.set(day, intervals);
    }
    return intervals;
  }

  private evaluate(day: Day): DayInterval[] {
    return this.inClosure(day) ? [] : this.schedule.intervalsOn(day, this.calendar, !this.inClosure(day - 1));
  }

  private inClosure(day: Day): boolean {
    return this.closures.some(({ from, to }) => from <= day && day <= to);
  }
}
