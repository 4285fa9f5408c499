import { VocabularyModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { RosterModule } from '../roster/roster.module';
import { StatisticsController } from './statistics.controller';
import { StatisticsRepository } from './statistics.repository';
import { StatisticsService } from './statistics.service';

@Module({
  imports: [VocabularyModule, RosterModule],
  controllers: [StatisticsController],
  providers: [StatisticsRepository, StatisticsService],
  exports: [StatisticsService],
})
export class StatisticsModule {}
