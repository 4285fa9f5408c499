import { SqlParameters } from '@metroon/platform';
import { Ranking, type PageRequest, type Rank } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

/** Queries for what the index in memory lacks: each unit's parent, its inherited creators and its title. */
@Injectable()
export class DescriptionSearchRepository {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ranking: Ranking,
  ) {}

  /** Siblings are read straight off their index, however many there are. */
  async pageOfChildren(parentId: string, first: number, limit: number): Promise<Rank[]> {
    return this.dataSource.query(
      `SELECT rank AS key, '' AS name, id FROM published_description WHERE parent_id = $1 AND rank >= $2 ORDER BY rank LIMIT $3`,
      [parentId, first, limit],
    );
  }

  async countChildren(parentId: string): Promise<number> {
    const [parent] = await this.dataSource.query<{ count: number }[]>(
      'SELECT child_count AS count FROM published_description WHERE id = $1',
      [parentId],
    );
    return parent?.count ?? 0;
  }

  /** The children of a unit, or the material of a creator, or with `top` the units at which that begins. */
  findRelated({
    parent,
    creator,
    top,
  }: {
    parent?: string;
    creator?: string;
    top?: boolean;
  }): Promise<{ id: string; rank: number }[]> {
    const sql = new SqlParameters();
    const conditions = [
      ...(parent === undefined ? [] : [`parent_id = ${sql.add(parent, 'text')}`]),
      ...(creator === undefined
        ? []
        : [`${top ? 'first_' : ''}creator_ids @> ${sql.add([creator], 'text[]')}`]),
    ];
    return this.dataSource.query(
      `SELECT id, rank FROM published_description WHERE ${conditions.join(' AND ')}`,
      sql.values,
    );
  }

  /** The higher levels first. */
  pageByTitle(ids: string[], request: PageRequest): Promise<Rank[]> {
    const sql = new SqlParameters();
    const where = `d.id = ANY (${sql.add(ids, 'text[]')})`;
    return this.ranking.page(
      sql,
      { table: 'published_description', alias: 'd', key: 'd.depth', where },
      request,
    );
  }
}
