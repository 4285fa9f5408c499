import { AccessModule } from '@metroon/identity';
import { SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { EditingModule } from '../editing/editing.module';
import { ProposalsModule } from '../proposals/proposals.module';
import { HistoryController } from './history.controller';
import { HistoryService } from './history.service';
import { RestoreService } from './restore.service';
import { RestoredContentService } from './restored-content.service';

@Module({
  imports: [SavingModule, AccessModule, EditingModule, ProposalsModule],
  controllers: [HistoryController],
  providers: [HistoryService, RestoredContentService, RestoreService],
})
export class HistoryModule {}
