import type { RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Injectable()
export class ExportRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Every published record of a kind, and of descriptions the top levels. */
  async getIds(kind: RecordKind): Promise<string[]> {
    const table = kind === 'institution' ? 'institution_index' : `published_${kind}`;
    const rows = await this.dataSource.query<{ id: string }[]>(
      `SELECT id FROM ${table} ${kind === 'description' ? 'WHERE root_id = id' : ''} ORDER BY name COLLATE "und-x-icu", id`,
    );
    return rows.map(({ id }) => id);
  }

  /** The units of the tree in which a unit stands, with siblings in their order. */
  getOutline(id: string): Promise<{ id: string; parentId: string | null }[]> {
    return this.dataSource.query(
      `SELECT id, parent_id AS "parentId" FROM published_description
       WHERE root_id = (SELECT root_id FROM published_description WHERE id = $1) ORDER BY rank`,
      [id],
    );
  }
}
