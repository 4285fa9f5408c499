import { SettingsModule } from '@metroon/desk';
import {
  OriginsModule,
  PublishingModule,
  SavingModule,
  StoredAuthoritiesModule,
  StoredDescriptionsModule,
  StoredInstitutionsModule,
  VocabularyModule,
  WriteLockModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { ArchivalImportService } from './archival-import.service';
import { AuthorityImportService } from './authorities/authority-import.service';
import { EntryImportService } from './entry-import.service';
import { HolderRepository } from './holders/holder.repository';
import { ListedHolders } from './holders/listed-holders';
import { MinimalHolderService } from './holders/minimal-holder.service';
import { RelinkHoldersService } from './holders/relink-holders.service';
import { FindingAidImportService } from './holdings/finding-aid-import.service';
import { ImportService } from './import.service';

@Module({
  imports: [
    OriginsModule,
    PublishingModule,
    SavingModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    VocabularyModule,
    WriteLockModule,
    SettingsModule,
  ],
  providers: [
    ArchivalImportService,
    AuthorityImportService,
    EntryImportService,
    FindingAidImportService,
    HolderRepository,
    ImportService,
    ListedHolders,
    MinimalHolderService,
    RelinkHoldersService,
  ],
  exports: [ArchivalImportService, ImportService],
})
export class ImportModule {}
