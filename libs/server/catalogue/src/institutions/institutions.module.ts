import {
  OriginsModule,
  PublishingModule,
  StoredInstitutionsModule,
  TimetablesModule,
  VocabularyModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { DescriptionsModule } from '../descriptions/descriptions.module';
import { HoursModule } from '../hours/hours.module';
import { SearchModule } from '../search/search.module';
import { InstitutionController } from './institution.controller';
import { InstitutionService } from './institution.service';
import { SearchService } from './search.service';

@Module({
  imports: [
    OriginsModule,
    PublishingModule,
    StoredInstitutionsModule,
    TimetablesModule,
    VocabularyModule,
    DescriptionsModule,
    HoursModule,
    SearchModule,
  ],
  controllers: [InstitutionController],
  providers: [InstitutionService, SearchService],
  exports: [InstitutionService, SearchService],
})
export class InstitutionsModule {}
