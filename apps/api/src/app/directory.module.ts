import { Lexicon, Locales } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { Module, type DynamicModule } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { DataSource } from 'typeorm';
import { AuthorityRevisionService } from '../authorities/authority-revision.service';
import { AuthorityRepository } from '../authorities/authority.repository';
import { PublishedAuthorityRepository } from '../authorities/published-authority.repository';
import { PublicReads, REPLICA_URLS } from '../database/replicas/public-reads';
import { PublicReadsInterceptor } from '../database/replicas/public-reads.interceptor';
import { DescriptionRevisionService } from '../descriptions/description-revision.service';
import { TreePublisher } from '../descriptions/tree-publisher';
import { DescriptionRepository } from '../descriptions/description.repository';
import { PublishedDescriptionRepository } from '../descriptions/published-description.repository';
import { ArchivalImportService } from '../import/archival-import.service';
import { AuthorityImportService } from '../import/authorities/authority-import.service';
import { EntryImportService } from '../import/entry-import.service';
import { FindingAidImportService } from '../import/holdings/finding-aid-import.service';
import { ImportRunRepository } from '../import/import-run.repository';
import { ImportService } from '../import/import.service';
import { InstitutionRevisionService } from '../institutions/institution-revision.service';
import { InstitutionRepository } from '../institutions/institution.repository';
import { PublishedRepository } from '../publishing/published.repository';
import { PublishingService } from '../publishing/publishing.service';
import { SampleService } from '../sample/sample.service';
import { SearchEntryRepository } from '../search/entries/search-entry.repository';
import { Ranking } from '../search/ranking';
import { Timetables } from '../visits/timetables';
import { TermRepository } from '../vocabulary/term.repository';
import { VocabularyService } from '../vocabulary/vocabulary.service';
import { ScopeService } from '../access/scope.service';
import { AccountRepository } from '../accounts/account.repository';
import { CredentialRepository } from '../accounts/credential.repository';
import { EnrolmentService } from '../accounts/enrolment.service';
import { LinkService } from '../accounts/link.service';
import { PersonalDataRepository } from '../accounts/personal-data.repository';
import { PersonalDataService } from '../accounts/personal-data.service';
import { RecordStore } from '../editing/record-store';
import { WriteTurns } from '../editing/write-turns';
import { PatternRepository } from '../site/pattern.repository';
import { PatternService } from '../site/pattern.service';
import { SettingRepository } from './setting.repository';
import { EXPORT_PROVIDERS } from '../export/export.parts';
import { SiteRepository } from '../site/site.repository';
import { Installation } from './installation';

/** The records and the ways to change them. The commands and the server both stand on it. */
@Module({})
export class DirectoryModule {
  static on(
    dataSource: DataSource,
    installation: Installation,
    locales: Locales,
    replicaUrls: string[] = [],
  ): DynamicModule {
    const providers = [
      { provide: Installation, useValue: installation },
      { provide: Locales, useValue: locales },
      { provide: Lexicon, useValue: new Lexicon(locales) },
      { provide: Gazetteer, useValue: new Gazetteer(installation.places) },
      { provide: REPLICA_URLS, useValue: replicaUrls },
      PublicReads,
      ScopeService,
      AccountRepository,
      CredentialRepository,
      EnrolmentService,
      LinkService,
      PersonalDataRepository,
      PersonalDataService,
      RecordStore,
      WriteTurns,
      SettingRepository,
      ArchivalImportService,
      AuthorityImportService,
      AuthorityRepository,
      AuthorityRevisionService,
      DescriptionRepository,
      DescriptionRevisionService,
      TreePublisher,
      FindingAidImportService,
      PublishedAuthorityRepository,
      PublishedDescriptionRepository,
      Ranking,
      SearchEntryRepository,
      EntryImportService,
      ImportRunRepository,
      ImportService,
      InstitutionRepository,
      PatternRepository,
      PatternService,
      PublishedRepository,
      PublishingService,
      InstitutionRevisionService,
      SampleService,
      TermRepository,
      Timetables,
      VocabularyService,
      SiteRepository,
      ...EXPORT_PROVIDERS,
    ];
    const database = TypeOrmModule.forRootAsync({
      useFactory: () => dataSource.options,
      dataSourceFactory: () => Promise.resolve(dataSource),
    });
    const routing =
      replicaUrls.length > 0 ? [{ provide: APP_INTERCEPTOR, useClass: PublicReadsInterceptor }] : [];
    return {
      module: DirectoryModule,
      imports: [database],
      providers: [...providers, ...routing],
      exports: providers,
    };
  }
}
