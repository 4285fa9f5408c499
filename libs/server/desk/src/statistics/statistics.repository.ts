import type { Text } from '@metroon/language';
import type { Grant, PublicInstitution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { grantValues, HOLDERS_IN_SCOPE, IN_SCOPE } from '../roster/roster.repository';
import { profileOf, type Profile } from '../roster/profile';

export interface CountedInstitution {
  id: string;
  profile: Profile;
}

/** A top-level description, with the number of units in its tree. */
export interface CountedFonds {
  id: string;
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

  publishedFonds(): AsyncGenerator<CountedFonds> {
    return this.walk(
      `SELECT id, holder_id AS "holderId", record->'extent' AS extent,
              (SELECT count(*)::integer FROM published_description unit WHERE unit.root_id = top.id) AS units
       FROM published_description top WHERE root_id = id`,
      [],
    );
  }

  /** Drafts included. Both counts are read from an index. */
  storedFonds(grant: Grant): AsyncGenerator<CountedFonds> {
    const units = 'SELECT count(*)::integer FROM description unit WHERE unit.root_id = top.id';
    return this.walk(
      `SELECT id, record->>'holderId' AS "holderId", record->'extent' AS extent, (${units}) - (${units} AND unit.removed) AS units
       FROM description top
       WHERE root_id = id AND NOT removed AND ($1 OR record->>'holderId' IN (${HOLDERS_IN_SCOPE}))`,
      grantValues(grant),
    );
  }

  /** Reads in batches, to limit memory and let other requests run in between. */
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
