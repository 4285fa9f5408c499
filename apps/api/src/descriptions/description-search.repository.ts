import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SqlParameters } from '../database/sql-parameters';
import { and, areaCondition, recordCondition, type Criteria } from '../search/criteria';
import type { Rank } from '../search/cursor';
import { meritsSql, Ranking, type PageRequest } from '../search/ranking';
import type { TextQuery } from '../search/text-query';

/** What is asked of the material. */
export interface MaterialCriteria {
  text?: TextQuery;
  /** The creators that have the words in any of their names. */
  creatorIds: string[];
  from?: number;
  to?: number;
}

export interface DescriptionCriteria extends MaterialCriteria {
  institution?: string;
  creator?: string;
  parent?: string;
  fonds?: string;
  top?: boolean;
  level?: string[];
  offset?: number;
  /** What is asked of the holder. */
  holders?: Criteria;
}

export interface FondsMatch {
  holderId: string;
  rootId: string;
  matches: number;
  bestId: string;
  creatorId: string | null;
  /** In all the holder's fonds. */
  total: number;
}

/** Between a whole title and the words of a title. */
const CREATOR_POINTS = 400;
const POINTS_PER_LEVEL = 8;

function materialConditions(sql: SqlParameters, { text, creatorIds, from, to }: MaterialCriteria): string[] {
  const conditions: string[] = [];
  if (text)
    conditions.push(
      `(d.words @@ ${sql.add(text.matches, 'tsquery')} OR d.first_creator_ids && ${sql.add(creatorIds, 'text[]')})`,
    );
  if (from !== undefined && to !== undefined && from > to) conditions.push('false');
  else if ((from ?? to) !== undefined)
    conditions.push(
      `d.period && int4range(${sql.add(from ?? null, 'integer')}, ${sql.add(to ?? null, 'integer')}, '[]')`,
    );
  return conditions;
}

/** Lower is better. A fonds comes before its files. */
function relevance(sql: SqlParameters, { text, creatorIds }: MaterialCriteria): string {
  if (!text) return 'd.depth';
  return `${meritsSql(sql, 'd', text)} - ${CREATOR_POINTS} * (d.first_creator_ids && ${sql.add(creatorIds, 'text[]')})::integer + ${POINTS_PER_LEVEL} * least(d.depth, 5)`;
}

function conditions(sql: SqlParameters, criteria: DescriptionCriteria): string {
  const { institution, creator, parent, fonds, top, level, holders } = criteria;
  const equal = Object.entries({ holder_id: institution, parent_id: parent, root_id: fonds }).filter(
    ([, value]) => value !== undefined,
  );
  return and([
    ...materialConditions(sql, criteria),
    ...equal.map(([column, value]) => `d.${column} = ${sql.add(value, 'text')}`),
    ...(creator === undefined
      ? []
      : [`d.${top ? 'first_' : ''}creator_ids @> ${sql.add([creator], 'text[]')}`]),
    ...(top && creator === undefined ? ['d.first_at_holder'] : []),
    ...(level?.length ? [`d.level = ANY (${sql.add(level, 'text[]')})`] : []),
    ...(holders
      ? [
          `d.holder_id IN (SELECT i.id FROM institution_index i WHERE ${recordCondition(sql, holders)} AND ${areaCondition(sql, holders)})`,
        ]
      : []),
  ]);
}

@Injectable()
export class DescriptionSearchRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {}

  page(criteria: DescriptionCriteria, request: PageRequest): Promise<Rank[]> {
    const sql = new SqlParameters();
    const where = conditions(sql, criteria);
    if (criteria.parent === undefined)
      return this.ranking.page(
        sql,
        { table: 'published_description', alias: 'd', key: relevance(sql, criteria), where },
        request,
      );
    // Siblings are read straight off their index, however many there are.
    const first = Math.min(
      2 ** 31 - 1,
      Math.max(0, request.after ? Math.floor(request.after.key) + 1 : (criteria.offset ?? 0)),
    );
    return this.dataSource.query(
      `SELECT rank AS key, '' AS name, id FROM published_description d
       WHERE ${where} AND rank >= ${sql.add(first, 'integer')} ORDER BY rank LIMIT ${sql.add(request.limit, 'integer')}`,
      sql.values,
    );
  }

  async count(criteria: DescriptionCriteria): Promise<number> {
    const sql = new SqlParameters();
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      `SELECT count(*)::integer FROM published_description d WHERE ${conditions(sql, criteria)}`,
      sql.values,
    );
    return count;
  }

  /** The holders of matching material, those with the best and the most first. */
  async findHolders(criteria: MaterialCriteria): Promise<string[]> {
    const sql = new SqlParameters();
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT holder_id AS id FROM published_description d WHERE holder_id IS NOT NULL AND ${and(materialConditions(sql, criteria))}
       GROUP BY holder_id ORDER BY min(${relevance(sql, criteria)}) - 10 * ln(count(*)), holder_id`,
      sql.values,
    );
    return rows.map(({ id }) => id);
  }

  /** The best matching fonds of each of some holders. */
  findFonds(criteria: MaterialCriteria, holderIds: string[], limit: number): Promise<FondsMatch[]> {
    const sql = new SqlParameters();
    return this.dataSource.query(
      `WITH hit AS (
         SELECT id, holder_id, root_id, ${relevance(sql, criteria)} AS key,
                (SELECT min(creator) FROM unnest(first_creator_ids) AS creator WHERE creator = ANY (${sql.add(criteria.creatorIds, 'text[]')})) AS creator
         FROM published_description d WHERE holder_id = ANY (${sql.add(holderIds, 'text[]')}) AND ${and(materialConditions(sql, criteria))}
       ), fonds AS (
         SELECT holder_id AS "holderId", root_id AS "rootId", count(*)::integer AS matches,
                (array_agg(id ORDER BY key, id))[1] AS "bestId", (array_agg(creator ORDER BY key, id))[1] AS "creatorId",
                sum(count(*)) OVER (PARTITION BY holder_id)::integer AS total,
                row_number() OVER (PARTITION BY holder_id ORDER BY min(key) - 10 * ln(count(*)), root_id) AS place
         FROM hit GROUP BY holder_id, root_id
       )
       SELECT * FROM fonds WHERE place <= ${sql.add(limit, 'integer')} ORDER BY place`,
      sql.values,
    );
  }
}
