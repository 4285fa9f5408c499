import type { Description } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { RecordRepository, type Stored } from '../records/record.repository';

export type StoredUnit = Stored<Description>;

@Injectable()
export class DescriptionRepository extends RecordRepository<Description> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'description');
  }

  /** Every unit of some trees, the removed ones too. */
  async getTrees(manager: EntityManager, rootIds: string[]): Promise<StoredUnit[]> {
    return rootIds.length > 0 ? this.where(manager, 'root_id = ANY ($1)', [rootIds]) : [];
  }

  /** The units that name any of some records as creator or holder. It reads the whole table, and is for rare repairs. */
  async findReferringTo(manager: EntityManager, ids: string[]): Promise<StoredUnit[]> {
    const creators = ids.map((authorityId) => JSON.stringify([{ authorityId }]));
    return ids.length > 0
      ? this.where(
          manager,
          `NOT removed AND (record->>'holderId' = ANY ($1) OR record->'creators' @> ANY ($2::jsonb[]))`,
          [ids, creators],
        )
      : [];
  }
}
