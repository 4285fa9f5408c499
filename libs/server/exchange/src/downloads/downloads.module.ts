import { AuthoritiesModule, DescriptionsModule, InstitutionsModule, SearchModule } from '@metroon/catalogue';
import { RateLimitsModule } from '@metroon/platform';
import { Module } from '@nestjs/common';
import { ExportModule } from '../export/export.module';
import { DownloadService } from './download.service';
import { ExportController } from './export.controller';
import { SearchSelectionService } from './search-selection.service';

@Module({
  imports: [
    RateLimitsModule,
    AuthoritiesModule,
    DescriptionsModule,
    InstitutionsModule,
    SearchModule,
    ExportModule,
  ],
  controllers: [ExportController],
  providers: [DownloadService, SearchSelectionService],
})
export class DownloadsModule {}
