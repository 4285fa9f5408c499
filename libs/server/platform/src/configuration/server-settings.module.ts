import { Module, type DynamicModule } from '@nestjs/common';
import { DirectoryAddress } from './directory-address';
import { Settings } from './settings';

/** What the operator has set for a server. Commands run without it, so a wrong server setting does not stop them. */
@Module({})
export class ServerSettingsModule {
  static on(settings: Settings): DynamicModule {
    return {
      module: ServerSettingsModule,
      global: true,
      providers: [{ provide: Settings, useValue: settings }, DirectoryAddress],
      exports: [Settings, DirectoryAddress],
    };
  }
}
