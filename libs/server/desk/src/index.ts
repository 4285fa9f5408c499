export { DeskModule } from './desk.module';
export { EditingModule } from './editing/editing.module';
export { EditingService } from './editing/editing.service';
export { PrepareRecordService } from './editing/prepare-record.service';
export { pathOf } from './editing/record-line';
export { PersonalDataModule } from './personal-data/personal-data.module';
export { PersonalDataService } from './personal-data/personal-data.service';
export { HeldHarvests, type HeldHarvestHandler } from './proposals/held-harvests';
export {
  ProposalRepository,
  type HarvestedEdit,
  type NewProposal,
  type Proposal,
} from './proposals/proposal.repository';
export { ProposalsModule } from './proposals/proposals.module';
export { ReviewRuleService } from './proposals/review-rule.service';
export { RosterModule } from './roster/roster.module';
export { CREATOR_IN_SCOPE, grantValues, IN_SCOPE } from './roster/roster.repository';
export { RosterService } from './roster/roster.service';
export { DirectoryProfileRepository } from './settings/directory-profile.repository';
export { DirectoryProfileService } from './settings/directory-profile.service';
export { PatternService } from './settings/pattern.service';
export { SettingsModule } from './settings/settings.module';
export { StatisticsModule } from './statistics/statistics.module';
export { StatisticsService } from './statistics/statistics.service';
