import { originalOf, showText, type ShownText, type Text } from '@metroon/language';
import {
  headingOf,
  mainSite,
  pinnedSites,
  type InstitutionSummary,
  type PlacedSite,
  type Site,
} from '@metroon/model';
import { distanceKm, longitudeRanges } from '@metroon/places';
import type { Reader } from '../http/reader';
import { headingFor } from '../institutions/institution-heading';
import type { PublishedInstitutionEntity } from '../publishing/published-institution.entity';
import { dayOf } from '../visits/opening-day';
import { statusBeside } from '../visits/status-beside';
import type { Timetables } from '../visits/timetables';
import { fitsVisit } from '../visits/visit-index';
import { countryTerm, type Labeller } from '../vocabulary/vocabulary.service';
import { hasArea, type Criteria } from './criteria';

/** The database may round a distance the other way. */
const ROUNDING_KM = 1e-6;

/** `placeConditions` for a site in hand. */
function isInArea({ position }: PlacedSite, { bbox, near, radiusKm }: Criteria): boolean {
  const { latitude, longitude } = position;
  const inView =
    !bbox ||
    (latitude >= bbox.south &&
      latitude <= bbox.north &&
      longitudeRanges(bbox.west, bbox.east).some(([from, to]) => longitude >= from && longitude <= to));
  return inView && (!near || radiusKm === undefined || distanceKm(near, position) <= radiusKm + ROUNDING_KM);
}

export function summarise(
  reader: Reader,
  entity: PublishedInstitutionEntity,
  criteria: Criteria,
  typeLabel: Labeller,
  timetables: Timetables,
): InstitutionSummary {
  const { record } = entity;
  const shown = (text: Text | undefined): ShownText | null => (text ? showText(text, reader.lang) : null);
  const { near, at, day } = criteria;
  const fits = (site: Site): boolean => fitsVisit(site, record, criteria, timetables);
  const inArea = pinnedSites(record.sites).filter((site) => isInArea(site, criteria));
  const [pin] = inArea
    .filter(fits)
    .sort((a, b) => (near ? distanceKm(near, a.position) - distanceKm(near, b.position) : 0));
  const site = pin ?? mainSite(record.sites.filter(fits)) ?? mainSite(record.sites);
  const country = site?.country ?? record.country;
  const counted: Site[] = hasArea(criteria) ? inArea : record.sites;
  const timetable = day && site && timetables.of(site, record);
  return {
    ...headingFor(reader, entity, pin, typeLabel),
    ...statusBeside(timetables, record, {
      at,
      lang: reader.lang,
      shown: site,
      among: day ? counted.filter(fits) : counted,
    }),
    day: timetable ? dayOf(timetable, day, reader.lang) : undefined,
    originalName: originalOf(headingOf(record)),
    city: shown(site?.city),
    region: shown(site?.region),
    country: country ? countryTerm(country, reader.lang) : null,
    partOf: shown(record.relations.find(({ kind }) => kind === 'partOf')?.name),
    distanceKm: near && (pin ? Number(distanceKm(near, pin.position).toFixed(3)) : null),
  };
}
