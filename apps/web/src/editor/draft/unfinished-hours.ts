import {
  SCHEDULE_FIELDS,
  SCHEDULED_SERVICES,
  type DayHours,
  type HoursGrid,
  type ScheduledService,
  type Site,
} from '@metroon/model';

/**
 * Hours that a schedule's text cannot hold, such as half a time, or a closing time before the opening time.
 * They are kept in the draft's site, under `unfinishedHours`, and keep it from being published.
 */
export interface UnfinishedHours {
  grid?: HoursGrid;
  dates: Record<string, DayHours>;
}

/** Each is JSON text, so that joining two drafts never mixes them. */
type DraftSite = Site & { unfinishedHours?: Partial<Record<ScheduledService, string>> };

export function unfinishedHours(site: DraftSite, service: ScheduledService): UnfinishedHours {
  const { grid, dates = {} } = JSON.parse(
    site.unfinishedHours?.[service] ?? '{}',
  ) as Partial<UnfinishedHours>;
  return { grid, dates };
}

const isEmpty = ({ grid, dates }: UnfinishedHours): boolean => !grid && Object.keys(dates).length === 0;

export function withUnfinishedHours(
  site: DraftSite,
  service: ScheduledService,
  part: Partial<UnfinishedHours>,
): DraftSite {
  const hours = { ...unfinishedHours(site, service), ...part };
  const { [service]: replaced, ...others } = site.unfinishedHours ?? {};
  const all = isEmpty(hours) ? others : { ...others, [service]: JSON.stringify(hours) };
  return { ...site, unfinishedHours: Object.keys(all).length > 0 ? all : undefined };
}

/** The fields of a site's schedules that have unfinished hours. */
export function unfinishedHoursOf(site: Site): string[] {
  return SCHEDULED_SERVICES.filter((service) => !isEmpty(unfinishedHours(site, service))).map(
    (service) => SCHEDULE_FIELDS[service],
  );
}
