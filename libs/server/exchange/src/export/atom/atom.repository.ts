import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Injectable()
export class AtomRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** The headings of the whole directory, so that a record gets the same name in every export. */
  async getHeadings(kind: 'institution' | 'authority'): Promise<string[]> {
    const table = kind === 'institution' ? 'institution_index' : 'published_authority';
    const rows = await this.dataSource.query<{ name: string }[]>(`SELECT name FROM ${table}`);
    return rows.map(({ name }) => name);
  }

  /** The holders and creators of some units and of all below them. They may not be published themselves. */
  async getNamed(unitIds: string[]): Promise<{ holders: string[]; creators: string[] }> {
    const [named] = await this.dataSource.query<[{ holders: string[]; creators: string[] }]>(
      `WITH RECURSIVE unit AS (
         SELECT id, holder_id, creator_ids FROM published_description WHERE id = ANY ($1)
         UNION ALL
         SELECT child.id, child.holder_id, child.creator_ids FROM published_description child JOIN unit ON child.parent_id = unit.id
       )
       SELECT ARRAY(SELECT DISTINCT holder_id FROM unit WHERE holder_id IS NOT NULL ORDER BY 1) AS holders,
              ARRAY(SELECT DISTINCT unnest(creator_ids) FROM unit ORDER BY 1) AS creators`,
      [unitIds],
    );
    return named;
  }
}
