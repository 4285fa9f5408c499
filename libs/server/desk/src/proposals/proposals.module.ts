import { AccessModule, AccountsModule } from '@metroon/identity';
import { MailModule, RateLimitsModule } from '@metroon/platform';
import { SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { HeldHarvests } from './held-harvests';
import { ProposalEntity } from './proposal.entity';
import { ProposalRepository } from './proposal.repository';
import { ReviewRuleEntity } from './review-rule.entity';
import { ReviewRuleRepository } from './review-rule.repository';
import { ReviewRuleService } from './review-rule.service';
import { SubmissionService } from './submission.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([ProposalEntity, ReviewRuleEntity]),
    MailModule,
    RateLimitsModule,
    SavingModule,
    AccessModule,
    AccountsModule,
  ],
  providers: [HeldHarvests, ProposalRepository, ReviewRuleRepository, ReviewRuleService, SubmissionService],
  exports: [HeldHarvests, ProposalRepository, ReviewRuleService, SubmissionService],
})
export class ProposalsModule {}
