import { Module } from '@nestjs/common';
import { EditingModule } from './editing/editing.module';
import { FailedJobsModule } from './failed-jobs/failed-jobs.module';
import { HistoryModule } from './history/history.module';
import { PersonalDataModule } from './personal-data/personal-data.module';
import { PersonalDataRoutesModule } from './personal-data/routes/personal-data-routes.module';
import { ProposalsModule } from './proposals/proposals.module';
import { ReviewModule } from './review/review.module';
import { RosterModule } from './roster/roster.module';
import { SettingsModule } from './settings/settings.module';
import { SiteEditingModule } from './site-editing/site-editing.module';
import { StatisticsModule } from './statistics/statistics.module';
import { UpkeepModule } from './upkeep/upkeep.module';

/** Editing, review, upkeep and settings: what signed-in people do at the desk. */
@Module({
  imports: [
    EditingModule,
    FailedJobsModule,
    HistoryModule,
    PersonalDataModule,
    PersonalDataRoutesModule,
    ProposalsModule,
    ReviewModule,
    RosterModule,
    SettingsModule,
    SiteEditingModule,
    StatisticsModule,
    UpkeepModule,
  ],
})
export class DeskModule {}
