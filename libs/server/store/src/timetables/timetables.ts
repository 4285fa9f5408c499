import { holidayRegionOf, localTime, Timetable, type TimetableDefinition } from '@metroon/hours';
import { valuesOf } from '@metroon/language';
import {
  hasUnconfirmedHours,
  isVisitorSite,
  joinDates,
  SCHEDULE_FIELDS,
  splitDates,
  stableJson,
  type OpenStatus,
  type PublicInstitution,
  type ScheduledService,
  type Site,
} from '@metroon/model';
import {
  countryAt,
  Gazetteer,
  locate,
  sovereignOf,
  timeZoneAt,
  whereaboutsOf,
  type Whereabouts,
} from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

type Owner = Pick<PublicInstitution, 'country' | 'sites'>;
type Calendar = Pick<Partial<TimetableDefinition>, 'timeZone' | 'country' | 'holidayRegion'>;

export interface KeyedTimetable {
  /** Equal for sites whose hours, zone, holidays and closures are the same. */
  key: string;
  definition: TimetableDefinition;
  timetable: Timetable;
}

/** A reading room, with its timetable if that is known. */
export interface Room {
  keyed: KeyedTimetable | undefined;
  unconfirmed: boolean;
}

const MOST_CACHED = 10_000;
const DAY_MS = 86_400_000;
/** An institution is as open as its most open reading room, and closed only if all are known to be. */
const PRECEDENCE = ['open', 'appointment', 'unknown', 'closed'] as const;
const UNKNOWN: OpenStatus = { state: 'unknown', nextChange: null, hoursUnconfirmed: false };

export const clock = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');

/** Most archives close on a public holiday, so hours that do not mention holidays are doubtful on one. */
export function isUnstatedHoliday({ definition, timetable }: KeyedTimetable, date: string): boolean {
  return (
    !/\bPH\b/i.test(definition.expression) &&
    timetable.holidayOn(date, 'en') !== undefined &&
    timetable.day(date).some(({ state }) => state === 'open')
  );
}

/** Closures read from prose override the usual hours, but not the hours that someone gave for a date. */
function expressionOf(site: Site, service: ScheduledService): string | undefined {
  const stated = site[SCHEDULE_FIELDS[service]];
  if (!stated || service !== 'readingRoom' || !site.closuresFromProse) return stated;
  const { usual = '24/7 unknown', dates } = splitDates(stated.replace(/;\s*$/, ''));
  return joinDates({ usual: `${usual}; ${site.closuresFromProse}`, dates });
}

/** The timetables of sites, each in its own time zone and with its own holidays. Its only state is caches. */
@Injectable()
export class Timetables {
  private readonly byKey = new LRUCache<string, KeyedTimetable, TimetableDefinition>({
    max: MOST_CACHED,
    memoMethod: (key, _stale, { context: definition }) => ({
      key,
      definition,
      timetable: new Timetable(definition),
    }),
  });
  private readonly calendars = new LRUCache<string, Calendar, { site: Site; place: Whereabouts }>({
    max: MOST_CACHED,
    memoMethod: (_key, _stale, { context }) => this.findCalendar(context.site, context.place),
  });

  constructor(private readonly gazetteer: Gazetteer) {}

  fromDefinition(definition: TimetableDefinition): KeyedTimetable {
    const { expression, timeZone, country, holidayRegion, closures } = definition;
    const key = JSON.stringify([expression, timeZone, country, holidayRegion, closures]);
    return this.byKey.memo(key, { context: definition });
  }

  zoneOf(site: Site, owner: Owner): string | undefined {
    return site.timeZone ?? this.calendarOf(site, owner).timeZone;
  }

  /** Undefined where the hours or the zone are not known. A closure alone is enough to know that a site is closed. */
  definitionOf(
    site: Site,
    owner: Owner,
    service: ScheduledService = 'readingRoom',
  ): TimetableDefinition | undefined {
    const closures =
      site.notices?.filter(({ closed }) => closed).map(({ to, from = to }) => ({ from, to })) ?? [];
    const expression =
      expressionOf(site, service) ??
      (closures.length > 0 && service === 'readingRoom' ? '24/7 unknown' : undefined);
    const timeZone = expression && this.zoneOf(site, owner);
    return timeZone ? { ...this.calendarOf(site, owner), expression, timeZone, closures } : undefined;
  }

  of(site: Site, owner: Owner, service?: ScheduledService): KeyedTimetable | undefined {
    const definition = this.definitionOf(site, owner, service);
    return definition && this.fromDefinition(definition);
  }

  statusOf(owner: Owner, at: Date, sites = owner.sites.filter(isVisitorSite)): OpenStatus {
    const rooms = sites.map((site) => ({
      keyed: this.of(site, owner),
      unconfirmed: hasUnconfirmedHours(site),
    }));
    return this.statusOfRooms(rooms, at);
  }

  statusOfRooms(given: Room[], at: Date): OpenStatus {
    const rooms = given.map(({ keyed, unconfirmed }) => ({
      keyed,
      unconfirmed,
      timetable: keyed?.timetable,
      zone: keyed?.definition.timeZone ?? 'UTC',
    }));
    const stateAt = (instant: Date): OpenStatus['state'] => {
      const states = rooms.map(({ timetable }) => timetable?.stateAt(instant) ?? 'unknown');
      return PRECEDENCE.find((state) => states.includes(state)) ?? 'unknown';
    };
    if (!rooms.some(({ timetable }) => timetable)) return UNKNOWN;
    const state = stateAt(at);
    const status = {
      ...UNKNOWN,
      state,
      hoursUnconfirmed: rooms.some(({ unconfirmed }) => unconfirmed),
      holidayUnstated:
        rooms.some(({ keyed, zone }) => keyed && isUnstatedHoliday(keyed, localTime(at, zone).date)) ||
        undefined,
    };
    // One room may close while another stays open, so the changes are followed until the whole changes.
    for (let from = at, turn = 0; turn < 2 * rooms.length; turn++) {
      const changes = rooms.flatMap(({ timetable, zone }) => {
        const change = timetable?.nextChange(from);
        return change ? [{ ...change, zone }] : [];
      });
      const [next] = changes.sort((a, b) => a.at.getTime() - b.at.getTime());
      if (!next) break;
      const after = stateAt((from = next.at));
      if (after === state) continue;
      const daysAhead = Math.round(
        (Date.parse(next.date) - Date.parse(localTime(at, next.zone).date)) / DAY_MS,
      );
      return {
        ...status,
        nextChange: {
          at: next.at.toISOString(),
          state: after,
          date: next.date,
          time: clock(next.minutes),
          daysAhead,
        },
      };
    }
    return status;
  }

  private calendarOf(site: Site, owner: Owner): Calendar {
    const place = whereaboutsOf(site, owner.country);
    return this.calendars.memo(stableJson([place, site.position]), { context: { site, place } });
  }

  private findCalendar(site: Site, place: Whereabouts): Calendar {
    const { position } = site;
    // Réunion keeps holidays of its own, though its archives are listed under France.
    const territory = position && countryAt(position);
    const country =
      territory && (!place.country || sovereignOf(territory) === place.country) ? territory : place.country;
    const located = locate(this.gazetteer, place);
    const town =
      located.outcome === 'found'
        ? located.town
        : position && country
          ? this.gazetteer.nearest(position, country)
          : undefined;
    const regions = [
      ...valuesOf(site.region),
      ...valuesOf(site.district),
      ...(town ? [this.gazetteer.regionOf(town), this.gazetteer.districtOf(town)] : []),
    ];
    const holidayRegion =
      country &&
      holidayRegionOf(country, {
        regions: regions.filter((name) => name !== undefined),
        postalCode: site.postalCode,
      });
    return { timeZone: timeZoneAt(position, country), country, holidayRegion };
  }
}
