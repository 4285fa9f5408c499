import { isGroup } from './groups';

const readingOf = ({ hoursAsRead, openingHours }: Record<string, unknown>): unknown =>
  hoursAsRead ?? openingHours;

/**
 * Confirming a site's hours holds only for the hours that were seen. Where my edit confirms them and theirs
 * has a new reading of the prose, the merged site stays unconfirmed.
 */
export function withUnseenHoursUnconfirmed(
  merged: unknown,
  base: unknown,
  mine: unknown,
  theirs: unknown,
): unknown {
  if (!isGroup(merged) || !isGroup(base) || !isGroup(mine) || !isGroup(theirs)) return merged;
  const isConfirmedByMe = base.hoursFromProse && !mine.hoursFromProse;
  const isReadAnew = theirs.hoursFromProse && readingOf(theirs) !== readingOf(base);
  if (!isConfirmedByMe || !isReadAnew || merged.openingHours === mine.openingHours) return merged;
  return { ...merged, hoursFromProse: true, hoursAsRead: theirs.hoursAsRead };
}
