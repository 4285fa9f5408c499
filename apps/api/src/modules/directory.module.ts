import { PersonalDataModule } from '@metroon/desk';
import { ExportModule } from '@metroon/exchange';
import { AccountsModule } from '@metroon/identity';
import { ImportModule, SampleModule } from '@metroon/intake';
import { Locales } from '@metroon/locales';
import { ConfigurationModule, Installation, PlatformModule } from '@metroon/platform';
import { StoreModule } from '@metroon/store';
import { Module, type DynamicModule } from '@nestjs/common';
import type { DataSource } from 'typeorm';

/** What the commands use. It answers no requests and starts no background work. */
@Module({
  imports: [
    ConfigurationModule,
    StoreModule,
    AccountsModule,
    PersonalDataModule,
    ImportModule,
    SampleModule,
    ExportModule,
  ],
})
export class DirectoryModule {
  static on(
    dataSource: DataSource,
    installation: Installation,
    locales: Locales,
    replicaUrls: string[] = [],
  ): DynamicModule {
    return {
      module: DirectoryModule,
      imports: [PlatformModule.on({ dataSource, installation, locales, replicaUrls })],
    };
  }
}
