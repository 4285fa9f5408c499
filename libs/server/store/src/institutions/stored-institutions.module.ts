import { Module } from '@nestjs/common';
import { InstitutionRepository } from './institution.repository';

@Module({
  providers: [InstitutionRepository],
  exports: [InstitutionRepository],
})
export class StoredInstitutionsModule {}
