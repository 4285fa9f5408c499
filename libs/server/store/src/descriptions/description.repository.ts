import type { Description } from '@metroon/model';
import { forEachRow } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { RecordRepository, STORED_COLUMNS, type Stored } from '../records/record.repository';

export type Unit = Pick<Stored<Description>, 'id' | 'version' | 'record' | 'sample'>;

/** The parts of a record that bear on its place, or on that of any other unit. */
export type OutlinedUnit = Pick<Unit, 'id' | 'version'> & {
  record: Pick<
    Description,
    'parentId' | 'position' | 'internal' | 'internalIn' | 'identifier' | 'holderId' | 'creators' | 'dates'
  >;
};

export type StoredUnit = Stored<Description>;

const PUBLISHED_RECORD = `CASE WHEN published_version = version THEN record ELSE (
  SELECT earlier.record || jsonb_build_object('rootId', root_id) FROM revision earlier
  WHERE record_id = id AND earlier.version = published_version
) END`;

@Injectable()
export class DescriptionRepository extends RecordRepository<Description> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'description');
  }

  /** Every unit of some trees, the removed ones too. */
  async getTrees(manager: EntityManager, rootIds: string[]): Promise<StoredUnit[]> {
    return rootIds.length > 0 ? this.where(manager, 'root_id = ANY ($1)', [rootIds]) : [];
  }

  /** The top level above each of some units, by the unit's id. */
  async getRootIds(manager: EntityManager, ids: string[]): Promise<Map<string, string>> {
    if (ids.length === 0) return new Map();
    const rows = await manager.query<{ id: string; rootId: string }[]>(
      'SELECT id, root_id AS "rootId" FROM description WHERE id = ANY ($1)',
      [ids],
    );
    return new Map(rows.map(({ id, rootId }) => [id, rootId]));
  }

  /** Like `getTrees`, a unit at a time. */
  async visitTrees(
    manager: EntityManager,
    rootIds: string[],
    visit: (unit: StoredUnit) => void,
  ): Promise<void> {
    const query = `SELECT ${STORED_COLUMNS} FROM description WHERE root_id = ANY ($1)`;
    if (rootIds.length > 0) await forEachRow(manager, query, [rootIds], visit);
  }

  /** The units that name any of some records as creator or holder. */
  async findReferringTo(manager: EntityManager, ids: string[]): Promise<StoredUnit[]> {
    return ids.length > 0
      ? this.where(
          manager,
          `NOT removed AND (record->>'holderId' = ANY ($1) OR (record->'creators' <> '[]'
             AND jsonb_path_query_array(record, '$.creators[*].authorityId') ?| $1))`,
          [ids],
        )
      : [];
  }

  /** Those of some units that are published, each in the version that is. */
  async getPublished(manager: EntityManager, ids: string[]): Promise<Unit[]> {
    return manager.query(
      `SELECT id, published_version AS version, sample, ${PUBLISHED_RECORD} AS record
       FROM description WHERE id = ANY ($1) AND published_version IS NOT NULL`,
      [ids],
    );
  }

  /** The units of some trees that are published, with only what places them. */
  async visitPublishedOutlines(
    manager: EntityManager,
    rootIds: string[],
    visit: (unit: OutlinedUnit) => void,
  ): Promise<void> {
    await forEachRow(
      manager,
      `SELECT id, published_version AS version, json_strip_nulls(to_json(outline)) AS record
       FROM description, jsonb_to_record(${PUBLISHED_RECORD}) AS outline (
         "parentId" text, position jsonb, internal jsonb, "internalIn" jsonb, identifier text, "holderId" text, creators jsonb, dates jsonb
       ) WHERE root_id = ANY ($1) AND published_version IS NOT NULL`,
      [rootIds],
      (unit: OutlinedUnit) => {
        unit.record.parentId ??= null;
        visit(unit);
      },
    );
  }

  /** A unit and those above it, from the top down. */
  async getLine(manager: EntityManager, id: string): Promise<StoredUnit[]> {
    return manager.query(
      `WITH RECURSIVE line AS (
         SELECT *, 0 AS height FROM description WHERE id = $1
         UNION ALL SELECT above.*, height + 1 FROM line JOIN description above ON above.id = line.record->>'parentId'
       ) CYCLE id SET repeats USING way
       SELECT ${STORED_COLUMNS} FROM line WHERE NOT repeats ORDER BY height DESC`,
      [id],
    );
  }

  async getChildren(parentId: string, removed: boolean): Promise<StoredUnit[]> {
    return this.where(this.dataSource.manager, `record->>'parentId' = $1 AND removed = $2`, [
      parentId,
      removed,
    ]);
  }

  async countChildren(manager: EntityManager, ids: string[]): Promise<Map<string, number>> {
    const rows = await manager.query<{ id: string; count: number }[]>(
      `SELECT record->>'parentId' AS id, count(*)::integer FROM description WHERE record->>'parentId' = ANY ($1) AND NOT removed GROUP BY 1`,
      [ids],
    );
    return new Map(rows.map(({ id, count }) => [id, count]));
  }

  /** The position after the last child. */
  async nextPosition(manager: EntityManager, parentId: string | null): Promise<number> {
    const [{ position }] = await manager.query<[{ position: number }]>(
      `SELECT coalesce(max((record->>'position')::float) + 1, 0) AS position FROM description WHERE record->>'parentId' = $1`,
      [parentId],
    );
    return position;
  }

  /** The units that name one of some holders, or without `holderIds` every top level. */
  async findHeldBy(holderIds: string[] | undefined, removed: boolean): Promise<StoredUnit[]> {
    const { manager } = this.dataSource;
    return holderIds
      ? this.where(manager, `removed = $1 AND record->>'holderId' = ANY ($2)`, [removed, holderIds])
      : this.where(manager, `removed = $1 AND record->>'parentId' IS NULL`, [removed]);
  }

  /**
   * Units that take one of some holders, or any, from a level above: the live ones of the tree `rootId`,
   * or else the removed ones of every tree. Those below a removed unit are left out.
   */
  findInheriting(holderIds: string[] | undefined, rootId?: string): Promise<StoredUnit[]> {
    return this.where(
      this.dataSource.manager,
      `removed = ($2::text IS NULL) AND id IN (
         WITH RECURSIVE tree AS (
           SELECT id, removed, (record->>'parentId') COLLATE "C" AS parent, record->>'holderId' AS holder FROM description
           WHERE root_id IN (SELECT $2 COLLATE "C" UNION SELECT root_id FROM description WHERE removed AND $2 IS NULL)
         ), held AS (
           SELECT id, removed, false AS inherits FROM tree WHERE holder = ANY ($1::text[]) OR ($1 IS NULL AND parent IS NULL)
           UNION ALL
           SELECT tree.id, tree.removed, true FROM tree JOIN held ON parent = held.id
           WHERE NOT held.removed AND (holder IS NULL OR $1 IS NULL)
         )
         SELECT id FROM held WHERE inherits
       )`,
      [holderIds ?? null, rootId ?? null],
    );
  }

  /** The ids of the units that were removed in one transaction with this one. */
  async findRemovedWith(
    manager: EntityManager,
    { id, version }: Pick<StoredUnit, 'id' | 'version'>,
  ): Promise<Set<string>> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT unit.id FROM revision own
       JOIN description unit ON unit.root_id = own.record->>'rootId' AND unit.removed
       JOIN revision latest ON latest.record_id = unit.id AND latest.version = unit.version AND latest.created_at = own.created_at
       WHERE own.record_id = $1 AND own.version = $2`,
      [id, version],
    );
    return new Set(rows.map((row) => row.id));
  }
}
