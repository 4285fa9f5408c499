import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

export interface Neighbours {
  id: string;
  childIds: string[];
  previousId: string | null;
  /** Stated or inherited. */
  creatorIds: string[];
}

/** Which published records are linked to some others. */
@Injectable()
export class RecordLinkRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** By holder: the highest units there, except those whose holder is only inferred. */
  getFonds(holderIds: string[]): Promise<Map<string, string[]>> {
    return this.idsByOwner(
      `SELECT holder_id AS owner, array_agg(id ORDER BY name, id) AS ids FROM published_description
       WHERE holder_id = ANY ($1) AND first_at_holder AND record->'inferredHolder' IS NULL GROUP BY 1`,
      holderIds,
    );
  }

  /** By creator: the highest units that name it. */
  getMaterial(creatorIds: string[]): Promise<Map<string, string[]>> {
    return this.idsByOwner(
      `SELECT owner, array_agg(id ORDER BY name, id) AS ids FROM published_description, unnest(first_creator_ids) AS owner
       WHERE first_creator_ids && $1 AND owner = ANY ($1) GROUP BY 1`,
      creatorIds,
    );
  }

  /** By institution: those that state a relation to it. */
  getRelating(ids: string[]): Promise<Map<string, string[]>> {
    return this.idsByOwner(
      `SELECT owner, array_agg(DISTINCT id ORDER BY id) AS ids FROM institution_index, unnest(related_ids) AS owner
       WHERE related_ids && $1 AND owner = ANY ($1) GROUP BY 1`,
      ids,
    );
  }

  async getNeighbours(unitIds: string[]): Promise<Map<string, Neighbours>> {
    const rows = await this.dataSource.query<Neighbours[]>(
      `SELECT id, creator_ids AS "creatorIds",
              ARRAY(SELECT id FROM published_description WHERE parent_id = unit.id ORDER BY rank) AS "childIds",
              (SELECT id FROM published_description WHERE parent_id = unit.parent_id AND rank = unit.rank - 1 LIMIT 1) AS "previousId"
       FROM published_description unit WHERE id = ANY ($1)`,
      [unitIds],
    );
    return new Map(rows.map((row) => [row.id, row]));
  }

  private async idsByOwner(sql: string, owners: string[]): Promise<Map<string, string[]>> {
    const rows = await this.dataSource.query<{ owner: string; ids: string[] }[]>(sql, [owners]);
    return new Map(rows.map(({ owner, ids }) => [owner, ids]));
  }
}
