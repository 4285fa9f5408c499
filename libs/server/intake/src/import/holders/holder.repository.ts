import type { Authority, HolderSigns, Institution } from '@metroon/model';
import { STORED_COLUMNS, type Stored, type StoredInstitution, type StoredUnit } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

/** Units that say the same of their holder, and have the same one now. */
export interface UnsettledUnits {
  signs: HolderSigns;
  holderId: string | null;
  ids: string[];
}

type Names = Pick<Institution, 'authorisedNames' | 'parallelNames'> & { id: string };

/** Each of these two conditions has a partial index. */
const MINIMAL = `record ? 'toComplete' AND NOT removed`;
const UNSETTLED = `record->'source' ? 'holderSigns' AND NOT removed`;
const LISTED = `NOT removed AND id NOT IN (SELECT id FROM institution WHERE ${MINIMAL})`;

/** Reads what is needed to tie units to the institutions that hold them. */
@Injectable()
export class HolderRepository {
  /** Changes whenever a listed institution does. `xmin` tells a change that was rolled back from a later one. */
  async listedStamp(manager: EntityManager): Promise<string> {
    return JSON.stringify(
      await manager.query(
        `SELECT count(*), sum(xmin::text::bigint), sum(version) AS versions FROM institution WHERE ${LISTED}`,
      ),
    );
  }

  getListedNames(manager: EntityManager): Promise<Names[]> {
    return manager.query(
      `SELECT id, record->'authorisedNames' AS "authorisedNames", record->'parallelNames' AS "parallelNames"
       FROM institution WHERE ${LISTED}`,
    );
  }

  getMinimal(manager: EntityManager): Promise<StoredInstitution[]> {
    return manager.query(
      `SELECT ${STORED_COLUMNS} FROM institution WHERE ${MINIMAL} AND NOT sample ORDER BY id`,
    );
  }

  getUnsettled(manager: EntityManager): Promise<UnsettledUnits[]> {
    return manager.query(
      `SELECT record->'source'->'holderSigns' AS signs, record->>'holderId' AS "holderId", array_agg(id) AS ids
       FROM description WHERE ${UNSETTLED} AND NOT sample GROUP BY 1, 2 ORDER BY 1, 2`,
    );
  }

  /** Whether a minimal holder has its name only from the publisher of a finding aid. */
  async isNamedAfterPublisher(manager: EntityManager, holderId: string, name: string): Promise<boolean> {
    const gives = (sign: string): string =>
      `EXISTS (SELECT FROM description WHERE ${UNSETTLED} AND record->>'holderId' = $1 AND record->'source'->'holderSigns'->>'${sign}' = $2)`;
    const [{ answer }] = await manager.query<[{ answer: boolean }]>(
      `SELECT NOT ${gives('name')} AND ${gives('publisher')} AS answer`,
      [holderId, name],
    );
    return answer;
  }

  getHeldBy(manager: EntityManager, holderIds: string[]): Promise<StoredUnit[]> {
    return manager.query(
      `SELECT ${STORED_COLUMNS} FROM description WHERE NOT removed AND record->>'holderId' = ANY ($1)`,
      [holderIds],
    );
  }

  /** Those of some holders that a unit names, in its latest version or in the one that is public. */
  async findHolding(manager: EntityManager, holderIds: string[]): Promise<string[]> {
    const rows = await manager.query<{ id: string }[]>(
      `SELECT record->>'holderId' AS id FROM description WHERE NOT removed AND record->>'holderId' = ANY ($1)
       UNION SELECT holder_id FROM published_description WHERE holder_id = ANY ($1) AND first_at_holder`,
      [holderIds],
    );
    return rows.map(({ id }) => id);
  }

  getCreatorsIn(manager: EntityManager, scopes: string[]): Promise<Stored<Authority>[]> {
    return manager.query(
      `SELECT ${STORED_COLUMNS} FROM authority WHERE NOT removed AND record->'scopes' ?| $1`,
      [scopes],
    );
  }

  /** Whether people have rights to an institution, or work under way on it. */
  async isInPeoplesHands(manager: EntityManager, id: string): Promise<boolean> {
    const rows = await manager.query<unknown[]>(
      `SELECT FROM account WHERE $1 = ANY (institution_ids)
       UNION ALL SELECT FROM draft WHERE record_id = $1 OR content->'record'->>'holderId' = $1
       UNION ALL SELECT FROM proposal WHERE state = 'open' AND (record_id = $1 OR edit->'record'->>'holderId' = $1)
       UNION ALL SELECT FROM review_rule WHERE value = $1
       UNION ALL SELECT FROM harvest_source WHERE NOT removed AND settings->>'institutionId' = $1`,
      [id],
    );
    return rows.length > 0;
  }
}
