import type { Grant } from '@metroon/model';
import type { RecordSelection } from '@metroon/store';
import { CREATOR_IN_SCOPE, grantValues } from './roster.repository';

// The records that each desk list covers. Every query also selects a `position`, which is null for lists by name.

const COLUMNS = 'id, version, NULL::float AS position';

/** The children of a unit, except those that name a holder outside `holderIds`. */
export function childrenOf(parentId: string, holderIds: string[], removed: boolean): RecordSelection {
  return {
    kind: 'description',
    query: `SELECT id, version, (record->>'position')::float AS position FROM description
            WHERE record->>'parentId' = $1 AND (record->>'holderId' IS NULL OR record->>'holderId' = ANY ($2)) AND removed = $3`,
    values: [parentId, holderIds, removed],
  };
}

/** The units that name one of some holders, or else every top level. With `rootId`, also those below them in that tree. */
export function liveUnits(holderIds: string[] | undefined, rootId: string | undefined): RecordSelection {
  const held = holderIds ? `record->>'holderId' = ANY ($1::text[])` : 'root_id = id';
  return {
    kind: 'description',
    query: `WITH RECURSIVE below AS (
              SELECT id, version FROM description WHERE root_id = $2 AND NOT removed AND ${held}
              UNION SELECT unit.id, unit.version FROM below JOIN description unit ON record->>'parentId' = below.id COLLATE "default"
              WHERE root_id = $2 AND NOT removed AND ($1::text[] IS NULL OR record->>'holderId' IS NULL)
            )
            SELECT ${COLUMNS} FROM description WHERE NOT removed AND ${held} UNION SELECT ${COLUMNS} FROM below`,
    values: [holderIds, rootId],
  };
}

/** The units at every level that some holders hold, or else all. */
export function unitsAtAllLevels(holderIds: string[] | undefined): RecordSelection {
  if (!holderIds)
    return { kind: 'description', query: `SELECT ${COLUMNS} FROM description WHERE NOT removed`, values: [] };
  return {
    kind: 'description',
    query: `WITH RECURSIVE held AS (
              SELECT id, version FROM description WHERE NOT removed AND record->>'holderId' = ANY ($1::text[])
              UNION SELECT unit.id, unit.version FROM held JOIN description unit ON record->>'parentId' = held.id COLLATE "default"
              WHERE NOT removed AND record->>'holderId' IS NULL
            )
            SELECT ${COLUMNS} FROM held`,
    values: [holderIds],
  };
}

/**
 * The removed units of some holders, or of any. A unit removed with its parent is listed only under a holder
 * that it names itself.
 */
export function removedUnits(holderIds: string[] | undefined): RecordSelection {
  return {
    kind: 'description',
    query: `WITH RECURSIVE climb AS (
              SELECT id, version, record->>'parentId' AS parent, CASE WHEN $1::text[] IS NOT NULL THEN record->>'holderId' END AS holder
              FROM description WHERE removed
              UNION SELECT climb.id, climb.version, record->>'parentId', CASE WHEN $1 IS NOT NULL THEN record->>'holderId' END
              FROM climb JOIN description above ON above.id = parent WHERE holder IS NULL AND NOT removed
            )
            SELECT ${COLUMNS} FROM climb WHERE holder = ANY ($1) OR ($1 IS NULL AND parent IS NULL)`,
    values: [holderIds],
  };
}

/** The creators with any of a few scopes. Unlike `creatorsUnder`, this can use an index. */
export function creatorsWith(scopes: string[], removed: boolean): RecordSelection {
  return {
    kind: 'authority',
    query: `SELECT ${COLUMNS} FROM authority WHERE record->'scopes' ?| $1 AND removed = $2`,
    values: [scopes, removed],
  };
}

export function creatorsUnder(grant: Grant, removed: boolean): RecordSelection {
  return {
    kind: 'authority',
    query: `SELECT ${COLUMNS} FROM authority WHERE ${CREATOR_IN_SCOPE} AND removed = $5`,
    values: [...grantValues(grant), removed],
  };
}
