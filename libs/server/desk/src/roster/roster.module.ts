import { PagingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { DeskLineRepository } from './desk-line.repository';
import { RosterRepository } from './roster.repository';
import { RosterService } from './roster.service';

@Module({
  imports: [PagingModule],
  providers: [DeskLineRepository, RosterRepository, RosterService],
  exports: [DeskLineRepository, RosterRepository, RosterService],
})
export class RosterModule {}
