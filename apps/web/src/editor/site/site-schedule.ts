import { addDays } from '@metroon/dates';
import {
  identified,
  joinDates,
  newItem,
  SCHEDULE_FIELDS,
  splitDates,
  type DatedSchedule,
  type DayHours,
  type Notice,
  type OpeningDay,
  type ScheduledService,
  type Site,
} from '@metroon/model';
import { today } from '../../desk/calendar-dates';

/** What ended before this day is dropped when something is added. */
const earliestKept = (): string => addDays(today(), -7);

export function scheduleOf(site: Site, service: ScheduledService): DatedSchedule {
  return splitDates(site[SCHEDULE_FIELDS[service]]);
}

/** Sets a schedule by hand, so it is no longer marked as read from the prose. */
export function withSchedule(site: Site, service: ScheduledService, part: Partial<DatedSchedule>): Site {
  const field = SCHEDULE_FIELDS[service];
  const expression = joinDates({ ...scheduleOf(site, service), ...part });
  return { ...site, [field]: expression, ...(service === 'readingRoom' && { hoursFromProse: undefined }) };
}

/** Sets special hours for one date. With undefined hours, the usual schedule applies again. */
export function withHoursOn(
  site: Site,
  service: ScheduledService,
  date: string,
  hours: DayHours | undefined,
): Site {
  const others = Object.entries(scheduleOf(site, service).dates).filter(
    ([one]) => one !== date && one >= earliestKept(),
  );
  return withSchedule(site, service, {
    dates: { ...Object.fromEntries(others), ...(hours && { [date]: hours }) },
  });
}

export function withNotices(site: Site, notices: Notice[]): Site {
  return { ...site, notices: notices.length > 0 ? notices : undefined };
}

export function withNewNotice(site: Site, notice: Notice): Site {
  return withNotices(site, [
    ...(site.notices ?? []).filter(({ to }) => to >= earliestKept()),
    newItem(notice),
  ]);
}

const closesOn = ({ closed, to, from = to }: Notice, date: string): boolean =>
  closed && from <= date && date <= to;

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
  if (isClosedByNotice(site, date)) return site;
  return withNewNotice(site, { closed: true, from: date, to: date });
}

/** A computed day as slots, without the appointments that merely fill the time around its hours. */
export function hoursOf({ intervals }: OpeningDay): DayHours {
  const isFilled = intervals.length > 1 && intervals[0]?.from === '00:00' && intervals.at(-1)?.to === '24:00';
  return intervals
    .filter(({ state }) => state === 'open' || (state === 'appointment' && !isFilled))
    .map(({ from, to, state }) => ({ from, to, appointment: state === 'appointment' }));
}
