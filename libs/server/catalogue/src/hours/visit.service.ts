import { addDays, instantOf, localTime, type Timetable } from '@metroon/hours';
import { textIn } from '@metroon/language';
import {
  hasUnconfirmedHours,
  isVisitorSite,
  SCHEDULED_SERVICES,
  type HoursQuery,
  type IntervalList,
  type Notice,
  type PublicInstitution,
  type Site,
  type SiteVisit,
} from '@metroon/model';
import { badParameter, HttpProblem, type Reader } from '@metroon/platform';
import { clock, Timetables, type KeyedTimetable } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { byClock, dayOf } from './opening-day';

export const DAYS_AHEAD = 90;
const LONGEST_RANGE_DAYS = 366;

/** Refuses a date outside the years for which hours and holidays are worked out. */
export function assertPlannable(name: string, date: string): void {
  if (date < '1900' || date >= '2200') throw badParameter(name);
}

export function instantOrNow(at: string | undefined): Date {
  if (at) assertPlannable('at', at);
  return at ? new Date(at) : new Date();
}

function daysFrom(first: string, last: string): string[] {
  const days = [];
  for (let day = first; day <= last; day = addDays(day, 1)) days.push(day);
  return days;
}

/** The days that the schedule itself closes, each run of them as one notice, under the name of its holiday. */
function scheduledClosures(timetable: Timetable, today: string, stated: Notice[], lang: string): Notice[] {
  const closures: Notice[] = [];
  for (const day of timetable.closedDays(today, addDays(today, DAYS_AHEAD))) {
    if (stated.some(({ closed, to, from = to }) => closed && day >= from && day <= to)) continue;
    const last = closures.at(-1);
    const holiday = timetable.holidayOn(day, lang);
    const continues =
      last && daysFrom(addDays(last.to, 1), day).every((between) => timetable.day(between).length === 0);
    if (continues) Object.assign(last, { to: day, text: undefined });
    else
      closures.push({ closed: true, from: day, to: day, text: holiday ? textIn('und', holiday) : undefined });
  }
  return closures;
}

@Injectable()
export class VisitService {
  constructor(private readonly timetables: Timetables) {}

  describe(reader: Reader, record: PublicInstitution, at: Date, weekFrom?: string): SiteVisit[] {
    if (weekFrom) assertPlannable('date', weekFrom);
    return record.sites.flatMap((site, index) => {
      const timeZone = this.timetables.zoneOf(site, record);
      const today = localTime(at, timeZone ?? 'UTC').date;
      const first = weekFrom ?? today;
      const schedules = this.schedulesOf(site, record);
      const weeks = schedules.map((schedule) => ({
        service: schedule.service,
        days: daysFrom(first, addDays(first, 6)).map((date) => dayOf(schedule, date, reader.lang)),
      }));
      const stated = (site.notices ?? []).filter(
        ({ to, from = today, closed }) => to >= today && (closed || from <= addDays(today, DAYS_AHEAD)),
      );
      const room = schedules.find(({ service }) => service === 'readingRoom')?.timetable;
      const notices = [...stated, ...(room ? scheduledClosures(room, today, stated, reader.lang) : [])].sort(
        (a, b) => (a.from ?? '').localeCompare(b.from ?? ''),
      );
      if (weeks.length + notices.length === 0) return [];
      return [
        {
          site: index,
          timeZone: timeZone ?? null,
          today,
          ...this.timetables.statusOf(record, at, [site]),
          weeks,
          regularWeek: room?.regularWeek()?.map(byClock),
          notices,
        },
      ];
    });
  }

  intervals(record: PublicInstitution, { from, to }: HoursQuery, length = 6): IntervalList {
    for (const [name, date] of Object.entries({ from, to })) if (date) assertPlannable(name, date);
    const range = (timeZone: string): string[] => {
      const first = from ?? localTime(new Date(), timeZone).date;
      const last = to ?? addDays(first, length);
      if (last < first || last > addDays(first, LONGEST_RANGE_DAYS))
        throw new HttpProblem(400, 'badRange', { days: LONGEST_RANGE_DAYS });
      return daysFrom(first, last);
    };
    if (from) range('UTC');
    const items = record.sites.flatMap((site, index) =>
      this.schedulesOf(site, record).flatMap(({ service, timetable, timeZone }) =>
        range(timeZone).flatMap((date) =>
          timetable.day(date).map((interval) => {
            const [start = '', end = ''] = [interval.from, interval.to].map((minutes) =>
              instantOf(date, minutes, timeZone).toISOString(),
            );
            const unconfirmed = service === 'readingRoom' && hasUnconfirmedHours(site);
            return {
              site: index,
              service,
              date,
              ...interval,
              from: clock(interval.from),
              to: clock(interval.to),
              start,
              end,
              timeZone,
              unconfirmed,
            };
          }),
        ),
      ),
    );
    const unknownSites = record.sites.flatMap((site, index) =>
      isVisitorSite(site) && !this.timetables.of(site, record) ? [index] : [],
    );
    return {
      total: items.length,
      items: items.sort((a, b) => a.start.localeCompare(b.start)),
      next: null,
      unknownSites,
    };
  }

  private schedulesOf(
    site: Site,
    record: PublicInstitution,
  ): (KeyedTimetable & { service: (typeof SCHEDULED_SERVICES)[number]; timeZone: string })[] {
    return SCHEDULED_SERVICES.flatMap((service) => {
      const found = isVisitorSite(site) ? this.timetables.of(site, record, service) : undefined;
      return found ? [{ ...found, service, timeZone: found.definition.timeZone }] : [];
    });
  }
}
