import { Module } from '@nestjs/common';
import { PreviewModule } from './preview/preview.module';
import { RenderingModule } from './rendering/rendering.module';
import { SharingModule } from './sharing/sharing.module';

/** Rendered and printed pages. */
@Module({
  imports: [PreviewModule, RenderingModule, SharingModule],
})
export class PagesModule {}
