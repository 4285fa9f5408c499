import type { RecordKind } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { STORED_COLUMNS, type Stored } from '../records/record.repository';

/** Some records of one kind. */
export interface RecordSelection {
  kind: RecordKind;
  /** Selects at least their `id` and `version`. */
  query: string;
  values: unknown[];
}

/** Small enough that other requests are answered between two batches. */
const BATCH_SIZE = 250;

/** Cutting a text short may split a surrogate pair, which PostgreSQL refuses. */
const wellFormed = (_key: string, value: unknown): unknown =>
  typeof value === 'string' ? value.toWellFormed() : value;

/**
 * A table with one row for each record, made from the record alone. Saving never writes it: whoever reads it
 * calls `catchUp` first. A change to `rowOf` needs a migration that empties the table.
 */
@Injectable()
export abstract class DerivedRepository<Content, Row extends { id: string; version: number }> {
  protected abstract readonly table: string;
  /** Besides `id` and `version`. */
  protected abstract readonly columns: readonly (keyof Row & string)[];

  constructor(protected readonly dataSource: DataSource) {}

  protected abstract rowOf(stored: Stored<Content>, kind: RecordKind): Row;

  /** Rewrites the rows that are missing or outdated, at most `limit` of them. Resolves to the number left. */
  async catchUp({ kind, query, values }: RecordSelection, limit?: number): Promise<number> {
    const outdated = await this.dataSource.query<{ id: string; total: number }[]>(
      `SELECT id, count(*) OVER ()::integer AS total FROM (${query}) selected LEFT JOIN ${this.table} derived USING (id)
       WHERE derived.version IS DISTINCT FROM selected.version LIMIT $${values.length + 1}`,
      [...values, limit],
    );
    const batches = inBatches(
      outdated.map(({ id }) => id),
      BATCH_SIZE,
    );
    for (const ids of batches)
      await this.write((await this.getRecords(kind, ids)).map((stored) => this.rowOf(stored, kind)));
    // The query that follows needs statistics that include the new rows.
    if (batches.length > 1) await this.dataSource.query(`ANALYZE ${this.table}`);
    return (outdated[0]?.total ?? 0) - outdated.length;
  }

  /** The records with some ids, in that order, removed ones included. */
  getRecords(kind: RecordKind, ids: string[]): Promise<Stored<Content>[]> {
    return this.dataSource.query(
      `SELECT ${STORED_COLUMNS} FROM unnest($1::text[]) WITH ORDINALITY AS given (id, place)
       JOIN ${kind} USING (id) ORDER BY place`,
      [ids],
    );
  }

  /** Override this to write other tables together with the rows. */
  protected async write(rows: Row[]): Promise<void> {
    await this.upsert(this.dataSource.manager, rows);
  }

  /**
   * Resolves to the ids written. Several processes may catch up at once, so a row only replaces an older
   * version, and rows are locked in the order of their ids to avoid deadlocks.
   */
  protected async upsert(manager: EntityManager, rows: Row[]): Promise<string[]> {
    const columns = ['version', ...this.columns];
    const written = await manager.query<{ id: string }[]>(
      `INSERT INTO ${this.table} AS derived (id, ${columns.join()})
       SELECT id, ${columns.join()} FROM json_populate_recordset(NULL::${this.table}, $1) ORDER BY id
       ON CONFLICT (id) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join()}
       WHERE derived.version < excluded.version RETURNING id`,
      [JSON.stringify(rows, wellFormed)],
    );
    return written.map(({ id }) => id);
  }
}
