import type { MergeableKind, RecordContent, RecordKind } from '@metroon/model';
import { STORED_COLUMNS, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Swap } from './pending-work.repository';

/** `had` tells whether the account had the kept institution already. */
interface MovedAccount {
  id: string;
  had: boolean;
}

/** All that an undo needs: the revisions that the merge wrote, and the accounts and pending work that it moved. */
export interface Merge {
  id: number;
  kind: MergeableKind;
  keptId: string;
  mergedId: string;
  effects: { revisions: { id: string; version: number }[]; accounts: MovedAccount[]; swaps?: Swap[] };
  createdAt: Date;
}

/** A record just before a merge and just after it. */
export interface Rewritten {
  kind: RecordKind;
  id: string;
  before: RecordContent[RecordKind];
  after: RecordContent[RecordKind];
  wasPublished: boolean;
}

const COLUMNS = 'id, kind, kept_id AS "keptId", merged_id AS "mergedId", effects, created_at AS "createdAt"';
const keyOrigin = (mergedId: string): string => `merge ${mergedId}`;

@Injectable()
export class MergeRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** The latest first. A merge whose record was restored from its history is over. */
  list(kind: MergeableKind): Promise<Merge[]> {
    return this.dataSource.query(
      `SELECT ${COLUMNS} FROM record_merge WHERE merged_id IN (SELECT id FROM ${kind} WHERE removed) ORDER BY id DESC`,
    );
  }

  async get(manager: EntityManager, id: number): Promise<Merge | undefined> {
    return (await manager.query<Merge[]>(`SELECT ${COLUMNS} FROM record_merge WHERE id = $1`, [id]))[0];
  }

  async add(
    manager: EntityManager,
    { kind, keptId, mergedId, effects }: Omit<Merge, 'id' | 'createdAt'>,
  ): Promise<Merge> {
    await manager.query('DELETE FROM record_merge WHERE merged_id = $1', [mergedId]);
    const [merge] = await manager.query<[Merge]>(
      `INSERT INTO record_merge (kind, kept_id, merged_id, effects) VALUES ($1, $2, $3, $4) RETURNING ${COLUMNS}`,
      [kind, keptId, mergedId, JSON.stringify(effects)],
    );
    return merge;
  }

  async remove(manager: EntityManager, { id, keptId, mergedId }: Merge): Promise<void> {
    await manager.query('DELETE FROM record_merge WHERE id = $1', [id]);
    await manager.query('DELETE FROM record_key WHERE record_id = $1 AND origin = $2', [
      keptId,
      keyOrigin(mergedId),
    ]);
  }

  /** Lets imports find the kept record by the other's keys: those of one origin and of earlier merges, or all. */
  async lendKeys(manager: EntityManager, { keptId, mergedId }: Merge, origin: string | null): Promise<void> {
    await manager.query(
      `INSERT INTO record_key SELECT key, $1, $3 FROM record_key
       WHERE record_id = $2 AND ($4::text IS NULL OR origin = $4 OR origin LIKE 'merge %') ON CONFLICT DO NOTHING`,
      [keptId, mergedId, keyOrigin(mergedId), origin],
    );
  }

  rewrittenBy(manager: EntityManager, { effects }: Merge): Promise<Rewritten[]> {
    return manager.query(
      `SELECT later.record_kind AS kind, id, earlier.record AS before, later.record AS after, earlier.action = 'publish' AS "wasPublished"
       FROM jsonb_to_recordset($1) AS given (id text, version integer)
       JOIN revision later ON later.record_id = id AND later.version = given.version
       JOIN revision earlier ON earlier.record_id = id AND earlier.version = given.version - 1`,
      [JSON.stringify(effects.revisions)],
    );
  }

  /** The records that contain any of some fragments. */
  findContaining<Kind extends RecordKind>(
    manager: EntityManager,
    kind: Kind,
    fragments: object[],
  ): Promise<Stored<RecordContent[Kind]>[]> {
    return manager.query(
      `SELECT ${STORED_COLUMNS} FROM ${kind} WHERE NOT removed AND record @> ANY ($1::jsonb[])`,
      [fragments.map((fragment) => JSON.stringify(fragment))],
    );
  }

  /** Those of some trees that the public sees, each with whether it has unpublished changes. */
  async publicTrees(
    manager: EntityManager,
    rootIds: string[],
  ): Promise<Map<string, { name: string; hasDrafts: boolean }>> {
    const rows = await manager.query<{ id: string; name: string; hasDrafts: boolean }[]>(
      `SELECT id, name, EXISTS (
         SELECT FROM description unit LEFT JOIN published_description shown USING (id)
         WHERE unit.root_id = top.id AND unit.version IS DISTINCT FROM shown.version
           AND NOT unit.removed AND unit.version IS DISTINCT FROM unit.published_version
       ) AS "hasDrafts" FROM published_description top WHERE id = ANY ($1)`,
      [rootIds],
    );
    return new Map(rows.map(({ id, ...tree }) => [id, tree]));
  }

  async moveAccounts(manager: EntityManager, mergedId: string, keptId: string): Promise<MovedAccount[]> {
    const moved = await manager.query<MovedAccount[]>(
      'SELECT id, $2 = ANY (institution_ids) AS had FROM account WHERE $1 = ANY (institution_ids)',
      [mergedId, keptId],
    );
    await manager.query(
      `UPDATE account SET institution_ids = array_replace(array_remove(institution_ids, $2), $1, $2)
       WHERE $1 = ANY (institution_ids)`,
      [mergedId, keptId],
    );
    return moved;
  }

  /** An account that has lost the kept institution since gets nothing back. */
  async returnAccounts(manager: EntityManager, { keptId, mergedId, effects }: Merge): Promise<void> {
    await manager.query(
      `UPDATE account SET institution_ids =
         CASE WHEN had THEN array_append(institution_ids, $1) ELSE array_replace(institution_ids, $2, $1) END
       FROM jsonb_to_recordset($3) AS moved (id text, had boolean)
       WHERE account.id = moved.id AND $2 = ANY (institution_ids)`,
      [mergedId, keptId, JSON.stringify(effects.accounts)],
    );
  }
}
