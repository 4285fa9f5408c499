import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

/** The lower levels of a fonds are reached from its page. */
const PAGES = `(
  SELECT 'institutions/' || id AS path, created_at, revised_at FROM published_institution
  UNION ALL SELECT 'descriptions/' || id, created_at, revised_at FROM published_description WHERE parent_id IS NULL
  UNION ALL SELECT 'authorities/' || id, created_at, revised_at FROM published_authority
) AS page`;

@Injectable()
export class SitemapRepository {
  constructor(private readonly dataSource: DataSource) {}

  async count(): Promise<number> {
    const [{ count }] = await this.dataSource.query<[{ count: number }]>(
      `SELECT count(*)::integer FROM ${PAGES}`,
    );
    return count;
  }

  listChanges(offset: number, limit: number): Promise<{ path: string; changedAt: Date }[]> {
    return this.dataSource.query(
      `SELECT path, coalesce(revised_at, created_at) AS "changedAt" FROM ${PAGES} ORDER BY path OFFSET $1 LIMIT $2`,
      [offset, limit],
    );
  }
}
