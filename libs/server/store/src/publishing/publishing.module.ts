import { Module } from '@nestjs/common';
import { StoredDescriptionsModule } from '../descriptions/stored-descriptions.module';
import { PagingModule } from '../paging/paging.module';
import { SearchEntriesModule } from '../search-entries/search-entries.module';
import { TimetablesModule } from '../timetables/timetables.module';
import { VocabularyModule } from '../vocabulary/vocabulary.module';
import { PublishedAuthorityRepository } from './published-authority.repository';
import { PublishedDescriptionRepository } from './published-description.repository';
import { PublishedInstitutionRepository } from './published-institution.repository';
import { PublishingService } from './publishing.service';
import { TreeForecast } from './tree-forecast';
import { TreePublisher } from './tree-publisher';

@Module({
  imports: [PagingModule, SearchEntriesModule, StoredDescriptionsModule, TimetablesModule, VocabularyModule],
  providers: [
    PublishedAuthorityRepository,
    PublishedDescriptionRepository,
    PublishedInstitutionRepository,
    PublishingService,
    TreeForecast,
    TreePublisher,
  ],
  exports: [
    PublishedAuthorityRepository,
    PublishedDescriptionRepository,
    PublishedInstitutionRepository,
    PublishingService,
    TreeForecast,
    TreePublisher,
  ],
})
export class PublishingModule {}
