import { TimetablesModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { GeocoderAnswerEntity } from './geocoder-answer.entity';
import { GeocoderTurnEntity } from './geocoder-turn.entity';
import { GeocoderRepository } from './geocoder.repository';
import { GeocoderService } from './geocoder.service';
import { HoursPreviewService } from './hours-preview.service';
import { SiteEditingController } from './site-editing.controller';

@Module({
  imports: [TypeOrmModule.forFeature([GeocoderAnswerEntity, GeocoderTurnEntity]), TimetablesModule],
  controllers: [SiteEditingController],
  providers: [GeocoderRepository, GeocoderService, HoursPreviewService],
})
export class SiteEditingModule {}
