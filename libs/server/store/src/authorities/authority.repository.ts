import type { Authority } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RecordRepository } from '../records/record.repository';

@Injectable()
export class AuthorityRepository extends RecordRepository<Authority> {
  constructor(dataSource: DataSource) {
    super(dataSource, 'authority');
  }
}
