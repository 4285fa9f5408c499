import { tagAndParents } from '@metroon/language';
import type { Bounds, FacetName } from '@metroon/model';
import { Injectable, type OnModuleInit } from '@nestjs/common';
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
  type Criteria,
} from './criteria';
import type { Rank } from './cursor';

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
  const points = text.merits.map(
    ({ query, points }) => ` - ${points} * (i.words @@ ${sql.add(query, 'tsquery')})::integer`,
  );
  // Among equals the shorter name says less besides what was asked.
  return `length(i.name) / 1000.0${points.join('')}`;
}

@Injectable()
export class SearchRepository implements OnModuleInit {
  private collations = new Set<string>();

  constructor(private readonly dataSource: DataSource) {}

  async onModuleInit(): Promise<void> {
    const rows = await this.dataSource.query<{ collname: string }[]>(
      `SELECT collname FROM pg_collation WHERE collname ~ '^[A-Za-z0-9-]+-x-icu$'`,
    );
    this.collations = new Set(rows.map(({ collname }) => collname));
  }

  async page(
    criteria: Criteria,
    page: { lang: string; sort: Sort; limit: number; after?: Rank },
  ): Promise<Rank[]> {
    const { lang, sort, limit, after } = page;
    const sql = new SqlParameters();
    const tags = tagAndParents(lang);
    const collation =
      tags.map((tag) => `${tag}-x-icu`).find((name) => this.collations.has(name)) ?? 'und-x-icu';
    const names = tags.map((tag) => `i.names ->> ${sql.add(tag, 'text')}`);
    return this.dataSource.query(
      `SELECT * FROM (
         SELECT (${sortKey(sql, criteria, sort)})::float8 AS key, coalesce(${names.join(', ')}, i.name) COLLATE "${collation}" AS name, i.id
         FROM institution_index i WHERE ${recordCondition(sql, criteria)} AND ${areaCondition(sql, criteria)}
       ) AS ranked
       WHERE ${after ? `(key, name, id) > (${sql.add(after.key, 'float8')}, ${sql.add(after.name, 'text')}, ${sql.add(after.id, 'text')})` : 'true'}
       ORDER BY key, name, id LIMIT ${sql.add(limit, 'integer')}`,
      sql.values,
    );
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
         FROM institution_index i WHERE ${textCondition(sql, criteria)}
       )
       SELECT count(*) FILTER (WHERE in_area)::integer AS total, count(*) FILTER (WHERE NOT placed)::integer AS unplaced, ${facets.join(', ')}
       FROM found WHERE ${inFacets()}`,
      sql.values,
    );
    return tally;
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
