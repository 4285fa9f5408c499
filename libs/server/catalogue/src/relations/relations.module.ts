import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { RelationService } from './relation.service';

@Module({
  imports: [PublishingModule],
  providers: [RelationService],
  exports: [RelationService],
})
export class RelationsModule {}
