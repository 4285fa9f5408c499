import { Module } from '@nestjs/common';
import { OriginsModule } from '../origins/origins.module';
import { TimetablesModule } from '../timetables/timetables.module';
import { EntryUpgradeService } from './entry-upgrade.service';
import { SearchEntryRepository } from './search-entry.repository';

@Module({
  imports: [OriginsModule, TimetablesModule],
  providers: [EntryUpgradeService, SearchEntryRepository],
  exports: [EntryUpgradeService, SearchEntryRepository],
})
export class SearchEntriesModule {}
