import { DuplicateRepository } from './duplicate.repository';
import { DuplicateService } from './duplicate.service';
import { MergeRepository } from './merge.repository';
import { MergeService } from './merge.service';
import { Oversight } from './oversight';
import { PairFinder } from './pair-finder';
import { Relinker } from './relinker';
import { Rewriter } from './rewriter';
import { UndoMergeService } from './undo-merge.service';

export const DUPLICATE_PROVIDERS = [
  DuplicateRepository,
  DuplicateService,
  MergeRepository,
  MergeService,
  Oversight,
  PairFinder,
  Relinker,
  Rewriter,
  UndoMergeService,
];
