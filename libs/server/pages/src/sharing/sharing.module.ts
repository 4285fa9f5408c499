import { DescriptionsModule, InstitutionsModule, SearchModule, SummariesModule } from '@metroon/catalogue';
import { ExportModule } from '@metroon/exchange';
import { RateLimitsModule } from '@metroon/platform';
import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { RenderingModule } from '../rendering/rendering.module';
import { EmbedService } from './embed.service';
import { PrintedDirectoryRepository } from './printed-directory.repository';
import { PrintedDirectoryService } from './printed-directory.service';
import { PrintedFindingAidService } from './printed-finding-aid.service';
import { SharingController } from './sharing.controller';

@Module({
  imports: [
    RateLimitsModule,
    PublishingModule,
    DescriptionsModule,
    InstitutionsModule,
    SearchModule,
    SummariesModule,
    ExportModule,
    RenderingModule,
  ],
  controllers: [SharingController],
  providers: [EmbedService, PrintedDirectoryRepository, PrintedDirectoryService, PrintedFindingAidService],
})
export class SharingModule {}
