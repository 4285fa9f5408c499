import { type Day, parseDate, weekdayOf } from '@metroon/dates';
import { LRUCache } from 'lru-cache';
import { churchOf } from './easter';
import type { DayInterval } from './intervals';
import { splitReading } from './local-time';
import { PublicHolidays } from './public-holidays';
import type { SiteCalendar } from './rule-match';
import { type Schedule, scheduleOf } from './schedule';
import { Timetable, type TimetableDefinition } from './timetable';
import { type Zone, zoneIfKnown } from './zone';

interface Place extends SiteCalendar {
  zone: Zone | undefined;
  /** Whether any schedule here speaks of holidays. Their calendars are slow to load. */
  needsHolidays: boolean;
}

/** One day at one place, with the hours that the schedules asked about so far have on all days like it. */
interface LocalDay {
  day: Day;
  minutes: number | undefined;
  /** By schedule: one more than a number in `spans`. The first serves every such weekday. */
  weekly: number[];
  dated: number[];
}

/** Whether a timetable, by its number, is open. */
export type OpenTest = (number: number) => boolean;

const HOLIDAY = /\bPH\b/i;
const DAYS_AROUND_HOLIDAY = /\bPH\s*[-+]/i;

/**
 * Many timetables, to be asked all at once. There are far fewer schedules and places than pairs of them,
 * and a schedule has the same hours at every place where the day is the same kind of day.
 */
export class TimetableSet {
  private readonly numbers = new Map<string, number>();
  private readonly scheduleOf: number[] = [];
  private readonly placeOf: number[] = [];
  /** The few timetables that cannot share their results with others. */
  private readonly own: (Timetable | undefined)[] = [];
  private readonly ignoresDates: boolean[] = [];
  /** Each distinct day, as the starts and ends of its open spans. */
  private readonly spans: number[][] = [];
  private readonly spanNumbers = new Map<string, number>();
  private readonly scheduleNumbers = new Map<string, number>();
  private readonly schedules: { expression: string; schedule: Schedule }[] = [];
  private readonly placeNumbers = new Map<string, number>();
  private readonly places: (Place & Omit<TimetableDefinition, 'expression' | 'closures'>)[] = [];
  private readonly closures = new Map<number, TimetableDefinition['closures']>();
  private readonly days = new LRUCache<string, number[]>({ max: 96, memoMethod: () => [] });

  /** Equal definitions get the same number. */
  add(definition: TimetableDefinition): number {
    const { expression, timeZone, country, holidayRegion, closures = [] } = definition;
    const schedule = numberIn(this.scheduleNumbers, expression, () => {
      this.ignoresDates.push(scheduleOf(expression).ignoresDates);
      return this.schedules.push({ expression, schedule: scheduleOf(expression) });
    });
    const place = numberIn(this.placeNumbers, `${timeZone} ${country} ${holidayRegion}`, () => {
      const code = country?.toUpperCase();
      const calendar = { church: churchOf(code), holidays: new PublicHolidays(code, holidayRegion) };
      return this.places.push({
        timeZone,
        country,
        holidayRegion,
        ...calendar,
        zone: zoneIfKnown(timeZone),
        needsHolidays: false,
      });
    });
    this.places[place]!.needsHolidays ||= HOLIDAY.test(expression);
    const key = `${schedule} ${place} ${closures.map(({ from, to }) => from + to).join()}`;
    return numberIn(this.numbers, key, () => {
      if (closures.length > 0) this.closures.set(this.own.length, closures);
      const isSpecial = closures.length > 0 || DAYS_AROUND_HOLIDAY.test(expression);
      this.scheduleOf.push(schedule);
      this.placeOf.push(place);
      return this.own.push(isSpecial ? new Timetable(definition) : undefined);
    });
  }

  definitionOf(number: number): TimetableDefinition {
    const schedule = this.scheduleOf[number]!;
    const place = this.placeOf[number]!;
    const { timeZone, country, holidayRegion } = this.places[place]!;
    const { expression } = this.schedules[schedule]!;
    return { timeZone, country, holidayRegion, expression, closures: this.closures.get(number) ?? [] };
  }

  openAt(instant: Date): OpenTest {
    return this.test(
      ({ zone }) => zone && splitReading(zone.furthestReadingAt(instant.getTime())),
      (own) => own.stateAt(instant) === 'open',
    );
  }

  /** On a local day, at some time or at one time. */
  openOn(date: string, minutes?: number): OpenTest {
    const when = { day: parseDate(date), minutes };
    return this.test(
      () => when,
      (own) => isOpenIn(openSpansOf(own.day(date)), minutes),
    );
  }

  /** Loads the holidays of an instant's year and the next, pausing after each place. */
  *prepare(instant: Date): Generator<void> {
    const { day } = splitReading(instant.getTime());
    for (const { holidays } of this.places) yield [day, day + 365].forEach((one) => holidays.nameOn(one));
  }

  private test(
    localTimeAt: (place: Place) => Pick<LocalDay, 'day' | 'minutes'> | undefined,
    askOwn: (own: Timetable) => boolean,
  ): OpenTest {
    const localDays: (LocalDay | null | undefined)[] = new Array<undefined>(this.places.length);
    const localDay = (place: Place): LocalDay | null => {
      const when = localTimeAt(place);
      if (!when) return null;
      const holidays = place.needsHolidays && [0, 1].map((back) => !!place.holidays.nameOn(when.day - back));
      const knownFor = (kind: number | string): number[] => {
        const known = this.days.memo(`${kind} ${holidays}`);
        while (known.length < this.schedules.length) known.push(0);
        return known;
      };
      const weekly = knownFor(weekdayOf(when.day));
      const dated = knownFor(`${when.day} ${place.church}`);
      return { day: when.day, minutes: when.minutes, weekly, dated };
    };
    return (number) => {
      const own = this.own[number];
      if (own) return askOwn(own);
      const place = this.placeOf[number]!;
      const schedule = this.scheduleOf[number]!;
      let local = localDays[place];
      if (local === undefined) local = localDays[place] = localDay(this.places[place]!);
      if (local === null) return false;
      const known = this.ignoresDates[schedule] ? local.weekly : local.dated;
      return isOpenIn(
        this.spans[(known[schedule] ||= this.spansOn(local.day, schedule, place) + 1) - 1]!,
        local.minutes,
      );
    };
  }

  private spansOn(day: Day, schedule: number, place: number): number {
    const spans = openSpansOf(this.schedules[schedule]!.schedule.intervalsOn(day, this.places[place]!, true));
    return numberIn(this.spanNumbers, spans.join(), () => this.spans.push(spans));
  }
}

const openSpansOf = (hours: DayInterval[]): number[] =>
  hours.flatMap(({ state, from, to }) => (state === 'open' ? [from, to] : []));

function isOpenIn(spans: number[], minutes: number | undefined): boolean {
  if (minutes === undefined) return spans.length > 0;
  for (let at = 0; at < spans.length; at += 2)
    if (spans[at]! <= minutes && minutes < spans[at + 1]!) return true;
  return false;
}

/** `append` adds the new value to its list, and gives that list's length. */
function numberIn(numbers: Map<string, number>, key: string, append: () => number): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = append() - 1));
  return number;
}
