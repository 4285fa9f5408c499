import { originalOf, showText, type ShownText, type Text } from '@metroon/language';
import {
  headingOf,
  isVisitorSite,
  mainSite,
  pinnedSites,
  type InstitutionSummary,
  type Site,
} from '@metroon/model';
import { distanceKm } from '@metroon/places';
import type { Reader } from '@metroon/platform';
import {
  countryTerm,
  servicesOf,
  type Labeller,
  type PublishedInstitutionEntity,
  type Timetables,
} from '@metroon/store';
import { dayOf } from '../hours/opening-day';
import { statusBeside } from '../hours/status-beside';
import type { Selection } from '../search/memory/selection';
import { headingFor } from './institution-heading';

export function summarise(
  reader: Reader,
  entity: PublishedInstitutionEntity,
  selection: Selection,
  typeLabel: Labeller,
  timetables: Timetables,
): InstitutionSummary {
  const { record } = entity;
  const shown = (text: Text | undefined): ShownText | null => (text ? showText(text, reader.lang) : null);
  const { near, at, openOn } = selection.criteria;
  const day = openOn?.date;
  const fits = (site: Site): boolean =>
    !selection.asksOfSites ||
    (isVisitorSite(site) && selection.fitsSite(servicesOf(site), timetables.definitionOf(site, record)));
  const inArea = pinnedSites(record.sites).filter(({ position }) =>
    selection.area.has(position.latitude, position.longitude),
  );
  const [pin] = inArea
    .filter(fits)
    .sort((a, b) => (near ? distanceKm(near, a.position) - distanceKm(near, b.position) : 0));
  const site = pin ?? mainSite(record.sites.filter(fits)) ?? mainSite(record.sites);
  const country = site?.country ?? record.country;
  const counted: Site[] = selection.hasArea ? inArea : record.sites;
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
