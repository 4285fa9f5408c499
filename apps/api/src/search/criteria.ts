import type { FacetName, InstitutionFilter } from '@metroon/model';
import { EARTH_RADIUS_KM, longitudeRanges, type Point } from '@metroon/places';
import type { SqlParameters } from '../database/sql-parameters';
import type { MaterialCriteria } from '../descriptions/description-search.repository';
import type { TextQuery } from './text-query';

/** A search in the terms of the index. In SQL, `i` is `institution_index` and `p` is `pin`. */
export interface Criteria extends Pick<InstitutionFilter, 'bbox' | 'near' | 'radiusKm' | 'placed'> {
  text?: TextQuery;
  /** What is asked of the holdings, with the holders that have such material, the best first. */
  material?: MaterialCriteria & { holderIds: string[] };
  /** With a period and words: the holders of anything from that period. */
  periodHolderIds?: string[];
  facets: Record<FacetName, string[]>;
  /** One site must have all of these, and if there are `timetables`, one of those. */
  services: string[];
  timetables?: string[];
  /** The instant for which states are given. */
  at: Date;
  /** The local day whose hours are asked for. */
  day?: string;
}

export const FACET_COLUMNS: Record<FacetName, string> = {
  country: 'countries',
  region: 'regions',
  type: 'types',
};
export const FACET_NAMES = Object.keys(FACET_COLUMNS) as FacetName[];

const KM_PER_DEGREE = (EARTH_RADIUS_KM * Math.PI) / 180;

export const and = (conditions: string[]): string =>
  conditions.length > 0 ? conditions.join(' AND ') : 'true';

/** The haversine formula, as in `distanceKm`. */
export function distanceSql(sql: SqlParameters, from: Point): string {
  const [latitude, longitude] = [sql.add(from.latitude, 'float8'), sql.add(from.longitude, 'float8')];
  return `(${2 * EARTH_RADIUS_KM} * asin(sqrt(least(1,
    sind((p.latitude - ${latitude}) / 2) ^ 2 + cosd(${latitude}) * cosd(p.latitude) * sind((p.longitude - ${longitude}) / 2) ^ 2))))`;
}

/** What is asked of one site. In SQL, `v` is `visit_site`. */
export function visitConditions(sql: SqlParameters, { services, timetables }: Criteria): string[] {
  return [
    ...(services.length > 0 ? [`v.services @> ${sql.add(services, 'text[]')}`] : []),
    ...(timetables ? [`v.timetable = ANY (${sql.add(timetables, 'text[]')})`] : []),
  ];
}

/** The pin must be in the area, and be that of a site that has what is asked: an open branch far away is no use. */
export function pinConditions(sql: SqlParameters, criteria: Criteria): string[] {
  const visit = visitConditions(sql, criteria);
  const atSite = `EXISTS (SELECT FROM visit_site v WHERE v.institution_id = p.institution_id AND v.pin = p.site AND ${and(visit)})`;
  return [...placeConditions(sql, criteria), ...(visit.length > 0 ? [atSite] : [])];
}

export const hasArea = ({ bbox, radiusKm }: Criteria): boolean =>
  bbox !== undefined || radiusKm !== undefined;

export function placeConditions(sql: SqlParameters, { bbox, near, radiusKm }: Criteria): string[] {
  const between = (column: string, from: number, to: number): string =>
    `p.${column} BETWEEN ${sql.add(from, 'float8')} AND ${sql.add(to, 'float8')}`;
  const conditions: string[] = [];
  if (bbox) {
    const ranges = longitudeRanges(bbox.west, bbox.east).map(([from, to]) => between('longitude', from, to));
    conditions.push(between('latitude', bbox.south, bbox.north), `(${ranges.join(' OR ')})`);
  }
  if (near && radiusKm !== undefined) {
    // The band of latitudes lets the index rule out most pins.
    const reach = radiusKm / KM_PER_DEGREE;
    conditions.push(
      between('latitude', near.latitude - reach, near.latitude + reach),
      `${distanceSql(sql, near)} <= ${sql.add(radiusKm, 'float8')}`,
    );
  }
  return conditions;
}

export function areaCondition(sql: SqlParameters, criteria: Criteria): string {
  return and([
    ...(criteria.placed === undefined ? [] : [`i.placed = ${sql.add(criteria.placed, 'boolean')}`]),
    ...(hasArea(criteria)
      ? [`i.id IN (SELECT p.institution_id FROM pin p WHERE ${and(pinConditions(sql, criteria))})`]
      : []),
  ]);
}

export function visitCondition(sql: SqlParameters, criteria: Criteria): string {
  const conditions = visitConditions(sql, criteria);
  return conditions.length > 0
    ? `i.id IN (SELECT v.institution_id FROM visit_site v WHERE ${and(conditions)})`
    : 'true';
}

/** The words are the institution's own, or it holds material that has them. A period is always the material's. */
export function textCondition(sql: SqlParameters, { text, material, periodHolderIds }: Criteria): string {
  const among = (ids: string[]): string => `i.id = ANY (${sql.add(ids, 'text[]')})`;
  const own =
    text &&
    and([
      `i.words @@ ${sql.add(text.matches, 'tsquery')}`,
      ...(periodHolderIds ? [among(periodHolderIds)] : []),
    ]);
  return `(${[own, material && among(material.holderIds)].filter(Boolean).join(' OR ') || 'true'})`;
}

export function facetCondition(sql: SqlParameters, { facets }: Criteria, facet: FacetName): string {
  return facets[facet].length > 0
    ? `i.${FACET_COLUMNS[facet]} && ${sql.add(facets[facet], 'text[]')}`
    : 'true';
}

/** All that is asked of the institution itself, wherever it is. */
export function recordCondition(sql: SqlParameters, criteria: Criteria): string {
  return and([
    textCondition(sql, criteria),
    visitCondition(sql, criteria),
    ...FACET_NAMES.map((facet) => facetCondition(sql, criteria, facet)),
  ]);
}

/** `FROM` and `WHERE` for the pins of a search. */
export function matchingPins(sql: SqlParameters, criteria: Criteria): string {
  const conditions = [
    recordCondition(sql, criteria),
    ...pinConditions(sql, criteria),
    String(criteria.placed !== false),
  ];
  // Every pin has its entry. PostgreSQL drops an outer join that no condition needs.
  return `FROM pin p LEFT JOIN institution_index i ON i.id = p.institution_id WHERE ${and(conditions)}`;
}
