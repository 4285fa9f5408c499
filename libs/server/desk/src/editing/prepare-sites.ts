import { checkSchedule, isTimeZone } from '@metroon/hours';
import {
  alignItems,
  isApproximate,
  sameValue,
  SCHEDULE_FIELDS,
  type Institution,
  type Site,
} from '@metroon/model';
import type { Gazetteer } from '@metroon/places';
import { HttpProblem } from '@metroon/platform';
import { deriveHours, SitePlacer } from '@metroon/store';

const READ_FIELDS = ['openingHours', 'lastEntry', 'lastOrder'] as const;

/** A value that was stored before is let through, so that it blocks no other edit. */
function assertSound(site: Site, index: number, before: Site[]): void {
  const isNew = (key: keyof Site): boolean => !before.some((old) => old[key] === site[key]);
  for (const key of Object.values(SCHEDULE_FIELDS)) {
    const value = site[key];
    const fault = value && isNew(key) && checkSchedule(value);
    const field = `sites.${index}.${key}`;
    if (fault) throw new HttpProblem(422, 'badSchedule', { value, position: fault.position, field });
  }
  if (site.timeZone && isNew('timeZone') && !isTimeZone(site.timeZone))
    throw new HttpProblem(422, 'badField', { field: `sites.${index}.timeZone` });
}

/**
 * Hours that were read from prose are confirmed only by taking `hoursFromProse` away. Any other change to them
 * is noted, so that reading the prose again does not undo it.
 */
function hoursOriginOf(site: Site, old: Site | undefined): Pick<Site, 'hoursFromProse' | 'hoursAsRead'> {
  const isUnconfirmed =
    site.hoursFromProse && (old?.hoursFromProse || site.openingHours === old?.openingHours);
  if (!isUnconfirmed || !site.openingHours) return { hoursFromProse: undefined, hoursAsRead: undefined };
  const isEdited = READ_FIELDS.some((field) => site[field] !== old?.[field]);
  return {
    hoursFromProse: true,
    hoursAsRead: old?.hoursAsRead ?? (isEdited ? old?.openingHours : undefined),
  };
}

/**
 * Keeps the positions and hours that a person entered, and derives the others from the address and prose, as
 * an import does.
 */
export function prepareSites(record: Institution, before: Site[], gazetteer: Gazetteer): Institution {
  record.sites.forEach((site, index) => assertSound(site, index, before));
  const origins = alignItems(before, record.sites);
  const placed = new SitePlacer(gazetteer).place(record, {}).record.sites;
  const sites = record.sites.map((site, index): Site => {
    const old = before[origins[index] ?? -1];
    const hasMoved = !sameValue(
      [site.city, site.postalCode, site.country],
      [old?.city, old?.postalCode, old?.country],
    );
    const isStale =
      !site.position || (isApproximate(site.position) && hasMoved && sameValue(site.position, old?.position));
    return {
      ...site,
      position: isStale ? placed[index]?.position : site.position,
      ...hoursOriginOf(site, old),
    };
  });
  return { ...record, sites: deriveHours({ ...record, sites }, {}).record.sites };
}
