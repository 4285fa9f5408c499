import type { Description } from '@metroon/model';
import { forEachRow } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { RecordRepository, STORED_COLUMNS, type Stored } from '../records/record.repository';

export type Unit = Pick<Stored<Description>, 'id' | 'version' | 'record' | 'sample'>;

/** The parts of a record that affect its place in the tree, or that of any other unit. */
export type OutlinedUnit = Pick<Unit, 'id' | 'version'> & {
  record: Pick<
    Description,
    | 'parentId'
    | 'position'
    | 'internal'
    | 'internalIn'
    | 'identifier'
    | 'keptReference'
    | 'holderId'
    | 'inferredHolder'
    | 'creators'
    | 'dates'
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
         "parentId" text, position jsonb, internal jsonb, "internalIn" jsonb, identifier text,
         "keptReference" jsonb, "holderId" text, "inferredHolder" jsonb, creators jsonb, dates jsonb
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
      `WITH RECURSIVE ancestor AS (
         SELECT id, version, record, published_version, sample, removed, imported, 0 AS height FROM description WHERE id = $1
         UNION ALL SELECT above.id, above.version, above.record, above.published_version, above.sample, above.removed, above.imported, height + 1
         FROM ancestor JOIN description above ON above.id = ancestor.record->>'parentId'
       ) CYCLE id SET repeats USING way
       SELECT ${STORED_COLUMNS} FROM ancestor WHERE NOT repeats ORDER BY height DESC`,
      [id],
    );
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

  /** The units that were removed in one transaction with this one, each with whether it was published as it stood. */
  async findRemovedWith(
    manager: EntityManager,
    { id, version }: Pick<StoredUnit, 'id' | 'version'>,
  ): Promise<Map<string, boolean>> {
    const rows = await manager.query<{ id: string; action: string | null }[]>(
      `SELECT unit.id, (
         SELECT action FROM revision WHERE record_id = unit.id AND action <> 'remove' ORDER BY version DESC LIMIT 1
       ) FROM revision own
       JOIN description unit ON unit.root_id = own.record->>'rootId' AND unit.removed
       JOIN revision latest ON latest.record_id = unit.id AND latest.version = unit.version AND latest.created_at = own.created_at
       WHERE own.record_id = $1 AND own.version = $2`,
      [id, version],
    );
    return new Map(rows.map((row) => [row.id, row.action === 'publish']));
  }
}
