import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { HoursModule } from '../hours/hours.module';
import { InstitutionsModule } from '../institutions/institutions.module';
import { SummariesModule } from '../summaries/summaries.module';
import { VisitListService } from './visit-list.service';
import { VisitController } from './visit.controller';

@Module({
  imports: [PublishingModule, HoursModule, InstitutionsModule, SummariesModule],
  controllers: [VisitController],
  providers: [VisitListService],
  exports: [VisitListService],
})
export class VisitsModule {}
