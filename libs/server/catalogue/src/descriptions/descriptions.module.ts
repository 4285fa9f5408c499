import { OriginsModule, PagingModule, PublishingModule, StoredDescriptionsModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module';
import { SummariesModule } from '../summaries/summaries.module';
import { DescriptionFinder } from './description-finder';
import { DescriptionSearchRepository } from './description-search.repository';
import { DescriptionController } from './description.controller';
import { DescriptionService } from './description.service';
import { HoldingsService } from './holdings.service';
import { UnitTexts } from './unit-texts';

@Module({
  imports: [
    OriginsModule,
    PagingModule,
    PublishingModule,
    StoredDescriptionsModule,
    SearchModule,
    SummariesModule,
  ],
  controllers: [DescriptionController],
  providers: [DescriptionFinder, DescriptionSearchRepository, DescriptionService, HoldingsService, UnitTexts],
  exports: [DescriptionFinder, DescriptionService, HoldingsService],
})
export class DescriptionsModule {}
