import { TimetablesModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { VisitService } from './visit.service';

@Module({
  imports: [TimetablesModule],
  providers: [VisitService],
  exports: [VisitService],
})
export class HoursModule {}
