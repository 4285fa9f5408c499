import { OperationsModule } from '@metroon/platform';
import { SearchEntriesModule, VocabularyModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { CriteriaService } from './criteria.service';
import { InstitutionFinder } from './institution-finder';
import { LiveIndex } from './live-index';
import { TextSearch } from './text-search';

@Module({
  imports: [OperationsModule, SearchEntriesModule, VocabularyModule],
  providers: [CriteriaService, InstitutionFinder, LiveIndex, TextSearch],
  exports: [CriteriaService, InstitutionFinder, LiveIndex, TextSearch],
})
export class SearchModule {}
