import { Module } from '@nestjs/common';
import { TimetablesModule } from '../timetables/timetables.module';
import { WriteLockModule } from '../write-lock/write-lock.module';
import { EntryUpgradeService } from './entry-upgrade.service';
import { SearchEntryRepository } from './search-entry.repository';

@Module({
  imports: [TimetablesModule, WriteLockModule],
  providers: [EntryUpgradeService, SearchEntryRepository],
  exports: [EntryUpgradeService, SearchEntryRepository],
})
export class SearchEntriesModule {}
