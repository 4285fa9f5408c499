import { AuthoritiesModule, DescriptionsModule, InstitutionsModule } from '@metroon/catalogue';
import { EditingModule } from '@metroon/desk';
import { PublishingModule, VocabularyModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { RenderingModule } from '../rendering/rendering.module';
import { ChoicesService } from './choices.service';
import { PreviewController } from './preview.controller';
import { PreviewService } from './preview.service';

@Module({
  imports: [
    PublishingModule,
    VocabularyModule,
    AuthoritiesModule,
    DescriptionsModule,
    InstitutionsModule,
    EditingModule,
    RenderingModule,
  ],
  controllers: [PreviewController],
  providers: [ChoicesService, PreviewService],
})
export class PreviewModule {}
