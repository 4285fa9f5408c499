import { Lexicon, Locales } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { Module, type DynamicModule } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { DataSource } from 'typeorm';
import { EntryImportService } from '../import/entry-import.service';
import { ImportRunRepository } from '../import/import-run.repository';
import { ImportService } from '../import/import.service';
import { InstitutionRepository } from '../institutions/institution.repository';
import { RevisionService } from '../institutions/revision.service';
import { PublishedRepository } from '../publishing/published.repository';
import { PublishingService } from '../publishing/publishing.service';
import { SampleService } from '../sample/sample.service';
import { TermRepository } from '../vocabulary/term.repository';
import { VocabularyService } from '../vocabulary/vocabulary.service';
import { Installation } from './installation';

/** The records and the ways to change them. The commands and the server both stand on it. */
@Module({})
export class DirectoryModule {
  static on(dataSource: DataSource, installation: Installation, locales: Locales): DynamicModule {
    const providers = [
      { provide: Installation, useValue: installation },
      { provide: Locales, useValue: locales },
      { provide: Lexicon, useValue: new Lexicon(locales) },
      { provide: Gazetteer, useValue: new Gazetteer(installation.places) },
      EntryImportService,
      ImportRunRepository,
      ImportService,
      InstitutionRepository,
      PublishedRepository,
      PublishingService,
      RevisionService,
      SampleService,
      TermRepository,
      VocabularyService,
    ];
    const database = TypeOrmModule.forRootAsync({
      useFactory: () => dataSource.options,
      dataSourceFactory: () => Promise.resolve(dataSource),
    });
    return { module: DirectoryModule, imports: [database], providers, exports: providers };
  }
}
