import { CatalogueModule } from '@metroon/catalogue';
import { DeskModule } from '@metroon/desk';
import { ExchangeModule } from '@metroon/exchange';
import { IdentityModule } from '@metroon/identity';
import { IntakeModule } from '@metroon/intake';
import { PagesModule } from '@metroon/pages';
import {
  IdempotencyModule,
  OperationsModule,
  RateLimitsModule,
  ServerSettingsModule,
  Settings,
} from '@metroon/platform';
import { StoreModule } from '@metroon/store';
import { Module, type DynamicModule } from '@nestjs/common';

/** The API and the public site: every layer, from the bottom up. */
@Module({
  imports: [
    IdempotencyModule,
    OperationsModule,
    RateLimitsModule,
    StoreModule,
    IdentityModule,
    CatalogueModule,
    DeskModule,
    IntakeModule,
    ExchangeModule,
    PagesModule,
  ],
})
export class ServerModule {
  static on(directory: DynamicModule, settings: Settings): DynamicModule {
    return { module: ServerModule, imports: [directory, ServerSettingsModule.on(settings)] };
  }
}
