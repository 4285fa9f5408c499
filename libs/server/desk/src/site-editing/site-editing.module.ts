import { TimetablesModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { GeocoderRepository } from './geocoder.repository';
import { GeocoderService } from './geocoder.service';
import { HoursPreviewService } from './hours-preview.service';
import { SiteEditingController } from './site-editing.controller';

@Module({
  imports: [TimetablesModule],
  controllers: [SiteEditingController],
  providers: [GeocoderRepository, GeocoderService, HoursPreviewService],
})
export class SiteEditingModule {}
