import type { Institution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RecordRepository, type Stored } from '../records/record.repository';

export type StoredInstitution = Stored<Institution>;

@Injectable()
export class InstitutionRepository extends RecordRepository<Institution> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'institution');
  }

  /** Those that have one of the ids or a site or seat in one of the countries, or without `among` all. */
  async findAmong(
    among: { countries: string[]; ids: string[] } | undefined,
    removed: boolean,
  ): Promise<StoredInstitution[]> {
    return this.where(
      this.dataSource.manager,
      `removed = $1 AND ($2::text[] IS NULL OR id = ANY ($2) OR record->>'country' = ANY ($3)
         OR jsonb_path_query_array(record, '$.sites[*].country') ?| $3)`,
      [removed, among?.ids, among?.countries],
    );
  }
}
