import { originalOf, showText, type ShownText, type Text } from '@metroon/language';
import { headingOf, mainSite, pinnedSites, type InstitutionSummary, type PlacedSite } from '@metroon/model';
import { distanceKm, longitudeRanges } from '@metroon/places';
import type { Reader } from '../http/reader';
import { headingFor } from '../institutions/institution-heading';
import type { PublishedInstitutionEntity } from '../publishing/published-institution.entity';
import type { Timetables } from '../visits/timetables';
import { fitsVisit } from '../visits/visit-index';
import { countryTerm, type Labeller } from '../vocabulary/vocabulary.service';
import type { Criteria } from './criteria';

/** Of an institution's pins, the one for which the search found it. */
function foundSite(sites: PlacedSite[], { bbox, near }: Criteria): PlacedSite | undefined {
  const inView = sites.filter(
    ({ position: { latitude, longitude } }) =>
      !bbox ||
      (latitude >= bbox.south &&
        latitude <= bbox.north &&
        longitudeRanges(bbox.west, bbox.east).some(([from, to]) => longitude >= from && longitude <= to)),
  );
  return (
    near ? inView.sort((a, b) => distanceKm(near, a.position) - distanceKm(near, b.position)) : inView
  )[0];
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
  const pin = foundSite(
    pinnedSites(record.sites).filter((site) => fitsVisit(site, record, criteria, timetables)),
    criteria,
  );
  const site = pin ?? mainSite(record.sites);
  const country = site?.country ?? record.country;
  const { near } = criteria;
  return {
    ...headingFor(reader, entity, pin, typeLabel),
    ...timetables.statusOf(record, criteria.at),
    originalName: originalOf(headingOf(record)),
    city: shown(site?.city),
    region: shown(site?.region),
    country: country ? countryTerm(country, reader.lang) : null,
    partOf: shown(record.relations.find(({ kind }) => kind === 'partOf')?.name),
    distanceKm: near && (pin ? Number(distanceKm(near, pin.position).toFixed(3)) : null),
  };
}
