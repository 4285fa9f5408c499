import type { Institution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { RecordRepository, type Stored } from '../records/record.repository';

export type StoredInstitution = Stored<Institution>;

export interface MergedHit {
  key: string;
  merged: StoredInstitution;
  survivor: StoredInstitution;
}

@Injectable()
export class InstitutionRepository extends RecordRepository<Institution> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'institution');
  }

  /** The merged-away entries with any of some keys, each with the record that stands for it today. */
  async findMergedByKeys(manager: EntityManager, keys: string[]): Promise<MergedHit[]> {
    const rows = await manager.query<Record<'key' | 'id' | 'survivorId', string>[]>(
      `WITH RECURSIVE chain (id, next) AS (
         SELECT id, record->>'mergedInto' FROM institution
         WHERE removed AND NOT sample AND record ? 'mergedInto' AND NOT record ? 'toComplete'
         UNION SELECT chain.id, record->>'mergedInto' FROM chain JOIN institution ON institution.id = next AND removed
       )
       SELECT DISTINCT key, chain.id, next AS "survivorId"
       FROM chain JOIN institution ON institution.id = next AND NOT removed JOIN record_key ON record_id = chain.id
       WHERE key = ANY ($1)`,
      [keys],
    );
    const found = await this.where(manager, 'id = ANY ($1)', [
      rows.flatMap(({ id, survivorId }) => [id, survivorId]),
    ]);
    const byId = new Map(found.map((stored) => [stored.id, stored]));
    return rows.flatMap(({ key, id, survivorId }) => {
      const merged = byId.get(id);
      const survivor = byId.get(survivorId);
      return merged && survivor ? [{ key, merged, survivor }] : [];
    });
  }
}
