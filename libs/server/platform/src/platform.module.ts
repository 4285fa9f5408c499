import { Lexicon, Locales } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { Module, type DynamicModule } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { DataSource } from 'typeorm';
import { Installation } from './configuration/installation';
import { PublicReads, REPLICA_URLS } from './replicas/public-reads';
import { PublicReadsInterceptor } from './replicas/public-reads.interceptor';
export interface PlatformOptions {
  /** Already connected and migrated. */
  dataSource: DataSource;
  installation: Installation;
  locales: Locales;
  replicaUrls: string[];
}

/** The database and the files that ship with Metroon. Every layer needs them, so the module is global. */
@Module({})
export class PlatformModule {
  static on({ dataSource, installation, locales, replicaUrls }: PlatformOptions): DynamicModule {
    return {
      module: PlatformModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => dataSource.options,
          dataSourceFactory: () => Promise.resolve(dataSource),
        }),
      ],
      providers: [
        { provide: Installation, useValue: installation },
        { provide: Locales, useValue: locales },
        { provide: Lexicon, useValue: new Lexicon(locales) },
        { provide: Gazetteer, useValue: new Gazetteer(installation.places) },
        { provide: REPLICA_URLS, useValue: replicaUrls },
        PublicReads,
        ...(replicaUrls.length > 0 ? [{ provide: APP_INTERCEPTOR, useClass: PublicReadsInterceptor }] : []),
      ],
      exports: [Installation, Locales, Lexicon, Gazetteer, PublicReads],
    };
  }
}
