import { RECORD_KINDS, type RecordKind } from '@metroon/model';
import { LOCKS, SqlParameters } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Position } from './position';

/** An institution, a creator or a whole finding aid that is or was published. */
export interface Item {
  id: string;
  kind: RecordKind;
  changedAt: Date;
  deleted: boolean;
  /** The OAI-PMH sets of its countries and institutions. */
  sets: string[];
}

export interface ItemFilter {
  kinds: readonly RecordKind[];
  /** A set stands for all those below it. */
  set?: string;
  after?: Position;
  before?: Date;
}

const COLUMNS = 'id, kind, changed_at AS "changedAt", deleted, sets';

function conditionOf({ kinds, set, after, before }: ItemFilter, sql: SqlParameters): string {
  return [
    // Only a plain comparison lets the index by kind give the order.
    kinds.length === 1 ? `kind = ${sql.add(kinds[0], 'text')}` : `kind = ANY (${sql.add(kinds, 'text[]')})`,
    set &&
      (set.includes(':')
        ? `sets @> ${sql.add([set], 'text[]')}`
        : `EXISTS (SELECT FROM unnest(sets) spec WHERE starts_with(spec, ${sql.add(`${set}:`, 'text')}))`),
    after &&
      `(changed_at, id) > (${sql.add(new Date(Math.max(0, after[0])), 'timestamptz')}, ${sql.add(after[1], 'text')})`,
    before && `changed_at < ${sql.add(before, 'timestamptz')}`,
  ]
    .filter(Boolean)
    .join(' AND ');
}

/** Triggers on the published tables keep the items. Each commit has a later stamp than all before it. */
@Injectable()
export class ItemRepository {
  private clock: Promise<Date> | undefined;

  constructor(private readonly dataSource: DataSource) {}

  /**
   * A time before which nothing more will be stamped, however long a transaction has been open.
   * It waits for the lock that `stamp_items` holds from taking a stamp until the commit. Callers share one query,
   * so that a large commit keeps only one connection waiting.
   */
  getClock(): Promise<Date> {
    return (this.clock ??= this.dataSource
      .query<[{ now: Date }]>('SELECT clock_timestamp() AS now FROM pg_advisory_xact_lock_shared($1)', [
        LOCKS.stamping,
      ])
      .then(([{ now }]) => now)
      .finally(() => (this.clock = undefined)));
  }

  async get(id: string): Promise<Item | undefined> {
    return (await this.dataSource.query<Item[]>(`SELECT ${COLUMNS} FROM item WHERE id = $1`, [id]))[0];
  }

  /** Those of some items that are sample data. */
  async findSamples(ids: string[]): Promise<Set<string>> {
    const selects = RECORD_KINDS.map(
      (kind) => `SELECT id FROM published_${kind} WHERE id = ANY ($1) AND sample`,
    );
    const rows = await this.dataSource.query<{ id: string }[]>(selects.join(' UNION ALL '), [ids]);
    return new Set(rows.map(({ id }) => id));
  }

  /** The oldest change first. */
  list(filter: ItemFilter, limit: number): Promise<Item[]> {
    const sql = new SqlParameters();
    return this.dataSource.query(
      `SELECT ${COLUMNS} FROM item WHERE ${conditionOf(filter, sql)} ORDER BY changed_at, id LIMIT ${sql.add(limit, 'integer')}`,
      sql.values,
    );
  }

  async count(filter: ItemFilter): Promise<number> {
    const sql = new SqlParameters();
    const [{ total }] = await this.dataSource.query<[{ total: number }]>(
      `SELECT count(*)::integer AS total FROM item WHERE ${conditionOf(filter, sql)}`,
      sql.values,
    );
    return total;
  }

  async getCountrySets(): Promise<string[]> {
    const rows = await this.dataSource.query<{ spec: string }[]>(
      `SELECT DISTINCT spec FROM item, unnest(sets) spec WHERE kind = 'institution' AND spec LIKE 'country:%' ORDER BY 1`,
    );
    return rows.map(({ spec }) => spec);
  }

  /** A page of institutions by id. The name is null for one that is no longer published. */
  getInstitutions(afterId: string, limit: number): Promise<{ id: string; name: string | null }[]> {
    return this.dataSource.query(
      `SELECT id, (SELECT name FROM institution_index WHERE id = item.id) FROM item
       WHERE kind = 'institution' AND id > $1 ORDER BY id LIMIT $2`,
      [afterId, limit],
    );
  }
}
