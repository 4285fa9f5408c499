import type { HoursReading } from '@metroon/hours';
import { joinDates, mergeEdits, splitDates, type DayHours, type Site } from '@metroon/model';

/** Whether a person has changed hours that were read from prose, without confirming them. */
export const hasEditedHours = ({ hoursFromProse, hoursAsRead, openingHours }: Site): boolean =>
  Boolean(hoursFromProse && hoursAsRead && openingHours);

/** The usual week and each single date as one value, so that merging never mixes two versions of one. */
function partsOf(expression: string | undefined): Record<string, string | undefined> {
  const { usual, dates } = splitDates(expression);
  const days = Object.entries(dates).map(([date, hours]) => [date, JSON.stringify(hours)] as const);
  return { ...Object.fromEntries(days), usual };
}

/** Lays a person's changes over a new reading of the prose. What they left alone follows the prose. */
export function withEditsKept(site: Site, reading: HoursReading | undefined): Site {
  if (reading?.outcome !== 'read') return site;
  const { expression, lastEntry = site.lastEntry, lastOrder = site.lastOrder } = reading;
  const { usual, ...days } = mergeEdits(
    partsOf(site.hoursAsRead),
    partsOf(site.openingHours),
    partsOf(expression),
  ).merged;
  const dates = Object.entries(days).map(
    ([date, hours = '[]']) => [date, JSON.parse(hours) as DayHours] as const,
  );
  const openingHours = joinDates({ usual, dates: Object.fromEntries(dates) });
  const isAsRead =
    openingHours === expression && lastEntry === site.lastEntry && lastOrder === site.lastOrder;
  return { ...site, openingHours, hoursAsRead: isAsRead ? undefined : expression };
}
