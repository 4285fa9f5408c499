import { Module } from '@nestjs/common';
import { AuthorityRepository } from './authority.repository';

@Module({
  providers: [AuthorityRepository],
  exports: [AuthorityRepository],
})
export class StoredAuthoritiesModule {}
