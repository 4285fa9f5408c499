import { AuthoritiesModule, DescriptionsModule, InstitutionsModule, VisitsModule } from '@metroon/catalogue';
import { SettingsModule, StatisticsModule } from '@metroon/desk';
import { ExportModule } from '@metroon/exchange';
import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { PageController } from './page.controller';
import { PageService } from './page.service';
import { SitemapController } from './sitemap.controller';
import { SitemapRepository } from './sitemap.repository';
import { SitemapService } from './sitemap.service';

@Module({
  imports: [
    PublishingModule,
    AuthoritiesModule,
    DescriptionsModule,
    InstitutionsModule,
    VisitsModule,
    SettingsModule,
    StatisticsModule,
    ExportModule,
  ],
  controllers: [PageController, SitemapController],
  providers: [PageService, SitemapRepository, SitemapService],
  exports: [PageService],
})
export class RenderingModule {}
