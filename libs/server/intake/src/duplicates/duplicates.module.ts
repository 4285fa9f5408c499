import { ProposalsModule, RosterModule } from '@metroon/desk';
import { AccessModule } from '@metroon/identity';
import { SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CandidateRepository } from './candidate.repository';
import { DistinctPairEntity } from './distinct-pair.entity';
import { DuplicateController } from './duplicate.controller';
import { DuplicateRepository } from './duplicate.repository';
import { DuplicateService } from './duplicate.service';
import { MergeEntity } from './merge.entity';
import { MergeRepository } from './merge.repository';
import { MergeService } from './merge.service';
import { Oversight } from './oversight';
import { PairFinder } from './pair-finder';
import { PendingWork } from './pending-work';
import { PendingWorkRepository } from './pending-work.repository';
import { Relinker } from './relinker';
import { Rewriter } from './rewriter';
import { UndoMergeService } from './undo-merge.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([DistinctPairEntity, MergeEntity]),
    SavingModule,
    AccessModule,
    ProposalsModule,
    RosterModule,
  ],
  controllers: [DuplicateController],
  providers: [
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
  ],
})
export class DuplicatesModule {}
