import type { Text } from '@metroon/language';
import type { PublicInstitution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

export interface CountedInstitution {
  id: string;
  record: PublicInstitution;
}

/** A top-level description, with the number of units in its tree. */
export interface CountedFonds {
  holderId: string | null;
  extent: Text | null;
  units: number;
}

@Injectable()
export class StatisticsRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** Changes whenever an institution or a unit is published or withdrawn. */
  async publishedStamp(): Promise<string> {
    return JSON.stringify(
      await this.dataSource.query(
        `SELECT count(*), sum(version), max(created_at) FROM published_institution
         UNION ALL SELECT count(*), sum(version), max(created_at) FROM published_description`,
      ),
    );
  }

  publishedInstitutions(): Promise<CountedInstitution[]> {
    return this.dataSource.query('SELECT id, record FROM published_institution');
  }

  publishedFonds(): Promise<CountedFonds[]> {
    return this.dataSource.query(
      `SELECT holder_id AS "holderId", record->'extent' AS extent, units
       FROM (SELECT root_id AS id, count(*)::integer AS units FROM published_description GROUP BY root_id) tree
       JOIN published_description USING (id)`,
    );
  }

  /** Drafts included. Without `holderIds`, all. */
  storedFonds(holderIds: string[] | null): Promise<CountedFonds[]> {
    return this.dataSource.query(
      `SELECT record->>'holderId' AS "holderId", record->'extent' AS extent,
              (SELECT count(*)::integer FROM description unit WHERE unit.root_id = top.id AND NOT unit.removed) AS units
       FROM description top
       WHERE id = root_id AND NOT removed AND ($1::text[] IS NULL OR record->>'holderId' = ANY ($1))`,
      [holderIds],
    );
  }
}
