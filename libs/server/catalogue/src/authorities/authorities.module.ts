import { OriginsModule, PublishingModule, StoredAuthoritiesModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { RelationsModule } from '../relations/relations.module';
import { SearchModule } from '../search/search.module';
import { SummariesModule } from '../summaries/summaries.module';
import { AuthorityFinder } from './authority-finder';
import { AuthorityController } from './authority.controller';
import { AuthorityService } from './authority.service';

@Module({
  imports: [
    OriginsModule,
    PublishingModule,
    StoredAuthoritiesModule,
    RelationsModule,
    SearchModule,
    SummariesModule,
  ],
  controllers: [AuthorityController],
  providers: [AuthorityFinder, AuthorityService],
  exports: [AuthorityFinder, AuthorityService],
})
export class AuthoritiesModule {}
