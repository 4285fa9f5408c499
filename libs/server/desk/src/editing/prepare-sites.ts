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

function assertSound(site: Site, index: number): void {
  for (const field of Object.values(SCHEDULE_FIELDS)) {
    const value = site[field];
    const fault = value && checkSchedule(value);
    if (fault) throw new HttpProblem(422, 'badSchedule', { value, position: fault.position });
  }
  const invalid = (field: string): HttpProblem =>
    new HttpProblem(422, 'badField', { field: `sites.${index}.${field}` });
  if (site.notices?.some(({ to, from = to }) => from > to)) throw invalid('notices');
  if (site.timeZone && !isTimeZone(site.timeZone)) throw invalid('timeZone');
}

/**
 * Keeps the positions and hours that a person entered, and derives the others from the address and prose, as
 * an import does.
 */
export function prepareSites(record: Institution, before: Site[], gazetteer: Gazetteer): Institution {
  record.sites.forEach(assertSound);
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
      hoursFromProse: site.openingHours === old?.openingHours ? site.hoursFromProse : undefined,
    };
  });
  return { ...record, sites: deriveHours({ ...record, sites }, {}).record.sites };
}
