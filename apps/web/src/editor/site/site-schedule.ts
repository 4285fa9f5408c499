import { addDays } from '@metroon/dates';
import {
  identified,
  joinDates,
  newItem,
  positionSchema,
  SCHEDULE_FIELDS,
  splitDates,
  type DatedSchedule,
  type DayHours,
  type HoursGrid,
  type Notice,
  type OpeningDay,
  type Position,
  type ScheduledService,
  type Site,
  type Slot,
} from '@metroon/model';
import { isPlannable, today } from '../../desk/calendar-dates';
import { unfinishedHours, withUnfinishedHours } from '../draft/unfinished-hours';

/** What ended before this day is dropped when something is added. */
const earliestKept = (): string => addDays(today(), -7);

export const isSoundSlot = ({ from, to }: Slot): boolean => from !== '' && from < to;

export function isSoundGrid({ week, monthly, seasons, easterClosures }: HoursGrid): boolean {
  const days = [...week, ...monthly.map(({ hours }) => hours), ...seasons.flatMap((season) => season.week)];
  return days.every((hours) => !hours || hours.every(isSoundSlot)) && easterClosures.every(Number.isInteger);
}

export const isSoundNotice = ({ to, from = to }: Notice): boolean =>
  isPlannable(from) && isPlannable(to) && from <= to;

/** Undefined while a coordinate is missing or wrong. */
export const soundPosition = ({ position }: Site): Position | undefined =>
  positionSchema.safeParse(position).success ? position : undefined;

/** The special dates as the form shows them, finished or not. */
export function shownDates(site: Site, service: ScheduledService): DatedSchedule['dates'] {
  return { ...scheduleOf(site, service).dates, ...unfinishedHours(site, service).dates };
}

function withoutUnfinished(site: Site, service: ScheduledService, date: string): Site {
  const { [date]: dropped, ...dates } = unfinishedHours(site, service).dates;
  return withUnfinishedHours(site, service, { dates });
}

export function scheduleOf(site: Site, service: ScheduledService): DatedSchedule {
  return splitDates(site[SCHEDULE_FIELDS[service]]);
}

/** Changing hours that were read from prose does not confirm them. They lose that mark only when cleared. */
export function withSchedule(site: Site, service: ScheduledService, part: Partial<DatedSchedule>): Site {
  const field = SCHEDULE_FIELDS[service];
  const expression = joinDates({ ...scheduleOf(site, service), ...part });
  const isCleared = service === 'readingRoom' && 'usual' in part && part.usual === undefined;
  return {
    ...site,
    [field]: expression,
    ...(isCleared && { hoursFromProse: undefined, hoursAsRead: undefined }),
  };
}

/** Sets special hours for one date. With undefined hours, the usual schedule applies again. */
export function withHoursOn(
  site: Site,
  service: ScheduledService,
  date: string,
  hours: DayHours | undefined,
): Site {
  if (hours && !hours.every(isSoundSlot))
    return withUnfinishedHours(site, service, {
      dates: { ...unfinishedHours(site, service).dates, [date]: hours },
    });
  const others = Object.entries(scheduleOf(site, service).dates).filter(
    ([one]) => one !== date && one >= earliestKept(),
  );
  return withSchedule(withoutUnfinished(site, service, date), service, {
    dates: { ...Object.fromEntries(others), ...(hours && { [date]: hours }) },
  });
}

export function withNotices(site: Site, notices: Notice[]): Site {
  return { ...site, notices: notices.length > 0 ? notices : undefined };
}

export function withNewNotice(site: Site, notice: Notice): Site {
  const kept = (site.notices ?? []).filter((one) => one.to >= earliestKept() || !isSoundNotice(one));
  return withNotices(site, [...kept, newItem(notice)]);
}

const closesOn = (notice: Notice, date: string): boolean =>
  notice.closed && isSoundNotice(notice) && (notice.from ?? notice.to) <= date && date <= notice.to;

export function isClosedByNotice({ notices = [] }: Site, date: string): boolean {
  return notices.some((notice) => closesOn(notice, date));
}

/** Takes one day out of the closures, which go on before and after it. */
export function reopenedOn(site: Site, date: string): Site {
  const notices = identified(site.notices ?? []).flatMap((notice) =>
    closesOn(notice, date)
      ? [
          { ...notice, from: notice.from ?? date, to: addDays(date, -1) },
          { ...notice, from: addDays(date, 1) },
        ]
          .filter(({ from, to }) => from <= to)
          .map((part, index) => (index === 0 ? part : newItem(part)))
      : [notice],
  );
  return withNotices(site, notices);
}

export function closedOn(site: Site, date: string): Site {
  const rest = withoutUnfinished(site, 'readingRoom', date);
  if (isClosedByNotice(rest, date)) return rest;
  return withNewNotice(rest, { closed: true, from: date, to: date });
}

/** A computed day as slots, without the appointments that merely fill the time around its hours. */
export function hoursOf({ intervals }: OpeningDay): DayHours {
  const isFilled = intervals.length > 1 && intervals[0]?.from === '00:00' && intervals.at(-1)?.to === '24:00';
  return intervals
    .filter(({ state }) => state === 'open' || (state === 'appointment' && !isFilled))
    .map(({ from, to, state }) => ({ from, to, appointment: state === 'appointment' }));
}
