import { AccessModule, PeopleModule } from '@metroon/identity';
import { MailModule } from '@metroon/platform';
import { SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { EditingModule } from '../editing/editing.module';
import { ProposalsModule } from '../proposals/proposals.module';
import { RosterModule } from '../roster/roster.module';
import { QueueService } from './queue.service';
import { ReviewController } from './review.controller';

@Module({
  imports: [
    MailModule,
    SavingModule,
    AccessModule,
    PeopleModule,
    EditingModule,
    ProposalsModule,
    RosterModule,
  ],
  controllers: [ReviewController],
  providers: [QueueService],
})
export class ReviewModule {}
