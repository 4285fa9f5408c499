import type { SourceSettings } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

export interface Source {
  id: string;
  /** It is harvested with this account's rights. */
  accountId: string;
  settings: SourceSettings;
  apiKey: string | null;
  /** By prefix: when the last list that was read to its end began, by the source's clock. */
  marks: Record<string, string>;
  nextRunAt: Date | null;
}

const NEXT_RUN = `now() + CASE settings->>'schedule'
  WHEN 'hourly' THEN interval '1 hour' WHEN 'daily' THEN interval '1 day' WHEN 'weekly' THEN interval '7 days' END`;

@Injectable()
export class SourceRepository {
  constructor(private readonly dataSource: DataSource) {}

  async get(id: string, manager?: EntityManager): Promise<Source | undefined> {
    return (await this.where('id = $1', [id], manager))[0];
  }

  getAll(): Promise<Source[]> {
    return this.where(`true ORDER BY (settings->>'name') COLLATE "und-x-icu", id`, []);
  }

  async put(manager: EntityManager, source: Omit<Source, 'marks' | 'nextRunAt'>): Promise<void> {
    await manager.query(
      `INSERT INTO harvest_source (id, account_id, api_key, settings, next_run_at)
       SELECT $1, $2, $3, settings, ${NEXT_RUN} FROM (SELECT $4::jsonb) given (settings)
       ON CONFLICT (id) DO UPDATE SET account_id = $2, api_key = $3, settings = $4::jsonb, next_run_at = excluded.next_run_at`,
      [source.id, source.accountId, source.apiKey, JSON.stringify(source.settings)],
    );
  }

  /** Its name stays, for the records that came from it. */
  async remove(manager: EntityManager, id: string): Promise<void> {
    await manager.query(
      'UPDATE harvest_source SET removed = true, api_key = NULL, next_run_at = NULL WHERE id = $1',
      [id],
    );
  }

  async putMarks(manager: EntityManager, id: string, marks: Source['marks']): Promise<void> {
    await manager.query('UPDATE harvest_source SET marks = $2 WHERE id = $1', [id, JSON.stringify(marks)]);
  }

  /** Of several processes that ask at once, one gets each. */
  async takeDue(manager: EntityManager): Promise<string[]> {
    const [rows] = await manager.query<[{ id: string }[], number]>(
      `UPDATE harvest_source SET next_run_at = ${NEXT_RUN} WHERE next_run_at <= now() RETURNING id`,
    );
    return rows.map(({ id }) => id);
  }

  private where(condition: string, values: unknown[], manager = this.dataSource.manager): Promise<Source[]> {
    return manager.query(
      `SELECT id, account_id AS "accountId", settings, api_key AS "apiKey", marks, next_run_at AS "nextRunAt"
       FROM harvest_source WHERE NOT removed AND ${condition}`,
      values,
    );
  }
}
