import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { SummaryService } from './summary.service';

@Module({
  imports: [PublishingModule],
  providers: [SummaryService],
  exports: [SummaryService],
})
export class SummariesModule {}
