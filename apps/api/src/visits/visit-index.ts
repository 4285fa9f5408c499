import type { TimetableDefinition } from '@metroon/hours';
import { isVisitorSite, sameValue, type PublicInstitution, type Site } from '@metroon/model';
import { pinsOf } from '../publishing/index-entry';
import type { Criteria } from '../search/criteria';
import { servicesOf } from './service-values';
import type { Timetables } from './timetables';

/** A row of `visit_site`, with the definition of its timetable. */
export interface VisitRow {
  institution_id: string;
  site: number;
  /** The site whose pin stands for this one. */
  pin: number | undefined;
  timetable: string | undefined;
  definition: TimetableDefinition | undefined;
  services: string[];
}

const samePoint = (a: Site | undefined, b: Site): boolean =>
  sameValue([a?.position?.latitude, a?.position?.longitude], [b.position?.latitude, b.position?.longitude]);

export function sitesAtPin({ sites }: PublicInstitution, pin: number): Site[] {
  return sites.filter((site) => isVisitorSite(site) && samePoint(sites[pin], site));
}

export function visitRows(id: string, record: PublicInstitution, timetables: Timetables): VisitRow[] {
  return record.sites.flatMap((site, index) => {
    const services = servicesOf(site);
    const { key: timetable, definition } = timetables.of(site, record) ?? {};
    if (!isVisitorSite(site) || (services.length === 0 && !timetable)) return [];
    const pin = pinsOf(id, record).find((one) => samePoint(record.sites[one.site], site))?.site;
    return [{ institution_id: id, site: index, pin, timetable, definition, services }];
  });
}

/** `visitConditions` for a site in hand. */
export function fitsVisit(
  site: Site,
  record: PublicInstitution,
  { services, timetables: open }: Criteria,
  timetables: Timetables,
): boolean {
  return (
    services.every((service) => servicesOf(site).includes(service)) &&
    (!open || open.includes(timetables.of(site, record)?.key ?? ''))
  );
}
