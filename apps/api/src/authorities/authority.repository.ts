import type { Authority } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RecordRepository, type Stored } from '../records/record.repository';

@Injectable()
export class AuthorityRepository extends RecordRepository<Authority> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'authority');
  }

  /** Without `scopes`, all. */
  async findInScopes(scopes: string[] | undefined, removed: boolean): Promise<Stored<Authority>[]> {
    return this.where(
      this.dataSource.manager,
      `removed = $1 AND ($2::text[] IS NULL OR record->'scopes' ?| $2)`,
      [removed, scopes],
    );
  }
}
