import type { Bounds, FacetName } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SqlParameters } from '../database/sql-parameters';
import {
  and,
  areaCondition,
  distanceSql,
  FACET_COLUMNS,
  FACET_NAMES,
  facetCondition,
  matchingPins,
  pinConditions,
  recordCondition,
  textCondition,
  hasArea,
  placeConditions,
  visitCondition,
  visitConditions,
  type Criteria,
} from './criteria';
import type { Rank } from './cursor';
import { meritsSql, Ranking, type PageRequest } from './ranking';

export type Sort = 'relevance' | 'name' | 'distance';

export interface Tally extends Record<FacetName, { value: string; count: number }[]> {
  total: number;
  unplaced: number;
}

/** Farther than any place, so that institutions with no position come last. */
const NOWHERE_KM = 1e6;
const MOST_FACET_VALUES = 300;
/** Of many pins, this share on each side may lie outside the view, as overseas territories do. */
const OUTLIERS = 0.05;
const MANY_PINS = 30;

/** The least and greatest values, and then the same without the outliers. */
type Spreads = Record<'north' | 'east' | 'pacific', number[]>;

const size = ([west, south, east, north]: Bounds): number => Math.max(east - west, north - south);

function boundsAt(spreads: Spreads, index: number): Bounds {
  const [south = 0, north = 0] = spreads.north.slice(index);
  const [atlantic, pacific] = [spreads.east, spreads.pacific].map((values): Bounds => [
    values[index] ?? 0,
    south,
    values[index + 1] ?? 0,
    north,
  ]) as [Bounds, Bounds];
  return size(pacific) < Math.min(180, size(atlantic) - 1) ? pacific : atlantic;
}

function sortKey(sql: SqlParameters, criteria: Criteria, sort: Sort): string {
  const { near, text } = criteria;
  if (sort === 'distance' && near) {
    const own = and(['p.institution_id = i.id', ...pinConditions(sql, criteria)]);
    return `coalesce((SELECT min(${distanceSql(sql, near)}) FROM pin p WHERE ${own}), ${NOWHERE_KM})`;
  }
  if (sort === 'name' || !text) return '0';
  // Institutions that match by themselves come first, and then the holders in the order of their material.
  const place = `array_position(${sql.add(criteria.material?.holderIds ?? [], 'text[]')}, i.id)`;
  return `CASE WHEN i.words @@ ${sql.add(text.matches, 'tsquery')} THEN ${meritsSql(sql, 'i', text)} ELSE 1 + ${place} END`;
}

@Injectable()
export class SearchRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {}

  page(criteria: Criteria, sort: Sort, request: PageRequest): Promise<Rank[]> {
    const sql = new SqlParameters();
    const where = `${recordCondition(sql, criteria)} AND ${areaCondition(sql, criteria)}`;
    return this.ranking.page(
      sql,
      { table: 'institution_index', alias: 'i', key: sortKey(sql, criteria, sort), where },
      request,
    );
  }

  /** Those of some institutions that have the words themselves. */
  async matchingByThemselves(ids: string[], { text }: Criteria): Promise<Set<string>> {
    const rows = text
      ? await this.dataSource.query<{ id: string }[]>(
          'SELECT id FROM institution_index WHERE id = ANY ($1) AND words @@ $2::tsquery',
          [ids, text.matches],
        )
      : [];
    return new Set(rows.map(({ id }) => id));
  }

  /** Each facet is counted without its own filter, so that its other values stay on offer. */
  async tally(criteria: Criteria): Promise<Tally> {
    const sql = new SqlParameters();
    const inFacets = (except?: FacetName): string =>
      and(FACET_NAMES.filter((facet) => facet !== except).map((facet) => `in_${facet}`));
    const flags = FACET_NAMES.map(
      (facet) => `i.${FACET_COLUMNS[facet]}, ${facetCondition(sql, criteria, facet)} AS in_${facet}`,
    );
    const facets = FACET_NAMES.map(
      (facet) => `(SELECT coalesce(json_agg(counted), '[]') FROM (
         SELECT value, count(*) FROM found, unnest(${FACET_COLUMNS[facet]}) AS value WHERE in_area AND ${inFacets(facet)}
         GROUP BY value ORDER BY value = ANY (${sql.add(criteria.facets[facet], 'text[]')}) DESC, count(*) DESC, value LIMIT ${MOST_FACET_VALUES}
       ) AS counted) AS ${facet}`,
    );
    const [tally] = await this.dataSource.query<[Tally]>(
      `WITH found AS MATERIALIZED (
         SELECT i.placed, ${areaCondition(sql, criteria)} AS in_area, ${flags.join(', ')}
         FROM institution_index i WHERE ${textCondition(sql, criteria)} AND ${visitCondition(sql, criteria)}
       )
       SELECT count(*) FILTER (WHERE in_area)::integer AS total, count(*) FILTER (WHERE NOT placed)::integer AS unplaced, ${facets.join(', ')}
       FROM found WHERE ${inFacets()}`,
      sql.values,
    );
    return tally;
  }

  /** How many institutions would remain if each service were asked for too. */
  countServices(criteria: Criteria): Promise<{ value: string; count: number }[]> {
    const sql = new SqlParameters();
    const inArea = hasArea(criteria)
      ? [
          `EXISTS (SELECT FROM pin p WHERE p.institution_id = v.institution_id AND p.site = v.pin AND ${and(placeConditions(sql, criteria))})`,
        ]
      : [];
    return this.dataSource.query(
      `SELECT value, count(DISTINCT i.id)::integer FROM visit_site v JOIN institution_index i ON i.id = v.institution_id, unnest(v.services) AS value
       WHERE ${and([recordCondition(sql, criteria), areaCondition(sql, criteria), ...visitConditions(sql, criteria), ...inArea])} GROUP BY value`,
      sql.values,
    );
  }

  /** East exceeds 180 where the narrower view is the one across that meridian. */
  async extent(criteria: Criteria): Promise<Bounds | null> {
    const sql = new SqlParameters();
    const spread = (value: string): string =>
      `percentile_disc(ARRAY[0, 1, ${OUTLIERS}, ${1 - OUTLIERS}]) WITHIN GROUP (ORDER BY ${value})`;
    const [{ count, ...spreads }] = await this.dataSource.query<[{ count: number } & Spreads]>(
      `SELECT count(*)::integer, ${spread('p.latitude')} AS north, ${spread('p.longitude')} AS east,
              ${spread('p.longitude + 360 * (p.longitude < 0)::integer')} AS pacific
       ${matchingPins(sql, criteria)}`,
      sql.values,
    );
    if (count === 0) return null;
    const [whole, bulk] = [boundsAt(spreads, 0), boundsAt(spreads, 2)];
    return count >= MANY_PINS && size(bulk) * 4 < size(whole) ? bulk : whole;
  }
}
