import { type Day, parseDate } from '@metroon/dates';
import { BoundedCache } from './bounded-cache';
import { churchOf } from './easter';
import { type DayInterval, stateIn } from './intervals';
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
  hours: (DayInterval[] | undefined)[];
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
  private readonly members: { schedule: number; place: number; own?: Timetable }[] = [];
  private readonly scheduleNumbers = new Map<string, number>();
  private readonly schedules: { expression: string; schedule: Schedule }[] = [];
  private readonly placeNumbers = new Map<string, number>();
  private readonly places: (Place & Omit<TimetableDefinition, 'expression' | 'closures'>)[] = [];
  private readonly closures = new Map<number, TimetableDefinition['closures']>();
  private readonly days = new BoundedCache<string, LocalDay['hours']>(64);

  /** Equal definitions get the same number. */
  add(definition: TimetableDefinition): number {
    const { expression, timeZone, country, holidayRegion, closures = [] } = definition;
    const schedule = numberIn(this.scheduleNumbers, expression, () =>
      this.schedules.push({ expression, schedule: scheduleOf(expression) }),
    );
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
      if (closures.length > 0) this.closures.set(this.members.length, closures);
      const isSpecial = closures.length > 0 || DAYS_AROUND_HOLIDAY.test(expression);
      return this.members.push({ schedule, place, own: isSpecial ? new Timetable(definition) : undefined });
    });
  }

  definitionOf(number: number): TimetableDefinition {
    const { schedule, place } = this.members[number]!;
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
      (own) => isOpenIn(own.day(date), minutes),
    );
  }

  /** Loads the holidays of an instant's year and the next, pausing after each place. */
  *prepare(instant: Date): Generator<void> {
    const { day } = splitReading(instant.getTime());
    for (const { holidays } of this.places) yield [day, day + 365].forEach((one) => holidays.nameOn(one));
  }

  private test(
    localTimeAt: (place: Place) => Omit<LocalDay, 'hours'> | undefined,
    askOwn: (own: Timetable) => boolean,
  ): OpenTest {
    const localDays: (LocalDay | null | undefined)[] = new Array<undefined>(this.places.length);
    const localDay = (place: Place): LocalDay | null => {
      const when = localTimeAt(place);
      if (!when) return null;
      const holidays = place.needsHolidays && [0, 1].map((back) => !!place.holidays.nameOn(when.day - back));
      const hours = this.days.get(`${when.day} ${place.church} ${holidays}`, () => []);
      while (hours.length < this.schedules.length) hours.push(undefined);
      return { day: when.day, minutes: when.minutes, hours };
    };
    return (number) => {
      const { schedule, place, own } = this.members[number]!;
      if (own) return askOwn(own);
      let local = localDays[place];
      if (local === undefined) local = localDays[place] = localDay(this.places[place]!);
      if (local === null) return false;
      const hours = (local.hours[schedule] ??= this.schedules[schedule]!.schedule.intervalsOn(
        local.day,
        this.places[place]!,
        true,
      ));
      return isOpenIn(hours, local.minutes);
    };
  }
}

function isOpenIn(hours: DayInterval[], minutes: number | undefined): boolean {
  return minutes === undefined
    ? hours.some(({ state }) => state === 'open')
    : stateIn(hours, minutes) === 'open';
}

/** `append` adds the new value to its list, and gives that list's length. */
function numberIn(numbers: Map<string, number>, key: string, append: () => number): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = append() - 1));
  return number;
}
