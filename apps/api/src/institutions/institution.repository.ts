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
}
