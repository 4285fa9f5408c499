import { CandidateRepository } from './candidate.repository';
import { DuplicateRepository } from './duplicate.repository';
import { DuplicateService } from './duplicate.service';
import { MergeRepository } from './merge.repository';
import { MergeService } from './merge.service';
import { Oversight } from './oversight';
import { PairFinder } from './pair-finder';
import { PendingWork } from './pending-work';
import { PendingWorkRepository } from './pending-work.repository';
import { Relinker } from './relinker';
import { Rewriter } from './rewriter';
import { UndoMergeService } from './undo-merge.service';

export const DUPLICATE_PROVIDERS = [
  CandidateRepository,
  DuplicateRepository,
  DuplicateService,
  MergeRepository,
  MergeService,
  Oversight,
  PairFinder,
  PendingWork,
  PendingWorkRepository,
  Relinker,
  Rewriter,
  UndoMergeService,
];
