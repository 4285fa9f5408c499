import { DraftEntity } from './editing/draft.entity';
import { ProposalEntity } from './proposals/proposal.entity';
import { ReviewRuleEntity } from './proposals/review-rule.entity';
import { DirectoryProfileEntity } from './settings/directory-profile.entity';
import { PatternEntity } from './settings/pattern.entity';
import { GeocoderAnswerEntity } from './site-editing/geocoder-answer.entity';
import { GeocoderTurnEntity } from './site-editing/geocoder-turn.entity';
import { ReminderEntity } from './upkeep/reminder.entity';

export const DESK_ENTITIES = [
  DirectoryProfileEntity,
  DraftEntity,
  GeocoderAnswerEntity,
  GeocoderTurnEntity,
  PatternEntity,
  ProposalEntity,
  ReminderEntity,
  ReviewRuleEntity,
];
