import { Module } from '@nestjs/common';
import { DownloadsModule } from './downloads/downloads.module';
import { ExportModule } from './export/export.module';
import { OaiModule } from './oai/oai.module';
import { ReconcileModule } from './reconcile/reconcile.module';

/** Data going out. */
@Module({
  imports: [DownloadsModule, ExportModule, OaiModule, ReconcileModule],
})
export class ExchangeModule {}
