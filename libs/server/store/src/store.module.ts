import { Module } from '@nestjs/common';
import { StoredAuthoritiesModule } from './authorities/stored-authorities.module';
import { StoredDescriptionsModule } from './descriptions/stored-descriptions.module';
import { StoredInstitutionsModule } from './institutions/stored-institutions.module';
import { OriginsModule } from './origins/origins.module';
import { PagingModule } from './paging/paging.module';
import { PublishingModule } from './publishing/publishing.module';
import { SavingModule } from './saving/saving.module';
import { SearchEntriesModule } from './search-entries/search-entries.module';
import { TimetablesModule } from './timetables/timetables.module';
import { VocabularyModule } from './vocabulary/vocabulary.module';
import { WriteLockModule } from './write-lock/write-lock.module';

/** Saving and publishing. */
@Module({
  imports: [
    OriginsModule,
    PagingModule,
    PublishingModule,
    SavingModule,
    SearchEntriesModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    TimetablesModule,
    VocabularyModule,
    WriteLockModule,
  ],
})
export class StoreModule {}
