import { Module } from '@nestjs/common';
import { StoredDescriptionsModule } from '../descriptions/stored-descriptions.module';
import { PagingModule } from '../paging/paging.module';
import { SearchEntriesModule } from '../search-entries/search-entries.module';
import { TimetablesModule } from '../timetables/timetables.module';
import { VocabularyModule } from '../vocabulary/vocabulary.module';
import { WriteLockModule } from '../write-lock/write-lock.module';
import { BareNamePublisher } from './bare-name-publisher';
import { BareNameRepository } from './bare-name.repository';
import { PublishedAuthorityRepository } from './published-authority.repository';
import { PublishedDescriptionRepository } from './published-description.repository';
import { PublishedInstitutionRepository } from './published-institution.repository';
import { PublishingService } from './publishing.service';
import { TreePublisher } from './tree-publisher';

@Module({
  imports: [
    PagingModule,
    SearchEntriesModule,
    StoredDescriptionsModule,
    TimetablesModule,
    VocabularyModule,
    WriteLockModule,
  ],
  providers: [
    BareNamePublisher,
    BareNameRepository,
    PublishedAuthorityRepository,
    PublishedDescriptionRepository,
    PublishedInstitutionRepository,
    PublishingService,
    TreePublisher,
  ],
  exports: [
    BareNamePublisher,
    PublishedAuthorityRepository,
    PublishedDescriptionRepository,
    PublishedInstitutionRepository,
    PublishingService,
    TreePublisher,
  ],
})
export class PublishingModule {}
