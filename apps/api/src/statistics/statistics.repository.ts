import type { Text } from '@metroon/language';
import type { Grant, PublicInstitution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { grantValues, HOLDERS_IN_SCOPE, IN_SCOPE } from '../roster/roster.repository';
import { profileOf, type Profile } from './profile';

export interface CountedInstitution {
  id: string;
  profile: Profile;
}

/** A top-level description, with the number of units in its tree. */
export interface CountedFonds {
  holderId: string | null;
  extent: Text | null;
  units: number;
}

const BATCH_SIZE = 1000;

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

  async *publishedInstitutions(): AsyncGenerator<CountedInstitution> {
    const rows = this.walk<{ id: string; record: PublicInstitution }>(
      'SELECT id, record FROM published_institution WHERE true',
      [],
    );
    for await (const { id, record } of rows) yield { id, profile: profileOf(record) };
  }

  storedInstitutions(grant: Grant): AsyncGenerator<CountedInstitution> {
    return this.walk(`SELECT id, profile FROM roster WHERE ${IN_SCOPE} AND NOT removed`, grantValues(grant));
  }

  publishedFonds(): Promise<CountedFonds[]> {
    return this.dataSource.query(
      `SELECT holder_id AS "holderId", record->'extent' AS extent, units
       FROM (SELECT root_id AS id, count(*)::integer AS units FROM published_description GROUP BY root_id) tree
       JOIN published_description USING (id)`,
    );
  }

  /** Drafts included. */
  storedFonds(grant: Grant): Promise<CountedFonds[]> {
    return this.dataSource.query(
      `SELECT record->>'holderId' AS "holderId", record->'extent' AS extent,
              (SELECT count(*)::integer FROM description unit WHERE unit.root_id = top.id AND NOT unit.removed) AS units
       FROM description top
       WHERE id = root_id AND NOT removed AND ($1 OR record->>'holderId' IN (${HOLDERS_IN_SCOPE}))`,
      grantValues(grant),
    );
  }

  /** A batch at a time, so that the process stays small and answers others meanwhile. */
  private async *walk<Row extends { id: string }>(query: string, values: unknown[]): AsyncGenerator<Row> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const rows: Row[] = await this.dataSource.query(
        `${query} AND id > $${values.length + 1} ORDER BY id LIMIT ${BATCH_SIZE}`,
        [...values, after],
      );
      yield* rows;
      after = rows[BATCH_SIZE - 1]?.id;
    }
  }
}
