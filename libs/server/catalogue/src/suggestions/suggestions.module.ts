import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module';
import { SummariesModule } from '../summaries/summaries.module';
import { SuggestController } from './suggest.controller';
import { SuggestService } from './suggest.service';

@Module({
  imports: [PublishingModule, SearchModule, SummariesModule],
  controllers: [SuggestController],
  providers: [SuggestService],
})
export class SuggestionsModule {}
