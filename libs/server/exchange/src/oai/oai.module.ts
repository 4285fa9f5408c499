import { PublishingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { ExportModule } from '../export/export.module';
import { ChangeController } from './change.controller';
import { ChangeService } from './change.service';
import { DublinCoreFormat } from './dublin-core.format';
import { ItemRepository } from './item.repository';
import { ItemService } from './item.service';
import { MetadataFormats } from './metadata-formats';
import { OaiController } from './oai.controller';
import { OaiService } from './oai.service';
import { SetService } from './set.service';

@Module({
  imports: [PublishingModule, ExportModule],
  controllers: [ChangeController, OaiController],
  providers: [
    ChangeService,
    DublinCoreFormat,
    ItemRepository,
    ItemService,
    MetadataFormats,
    OaiService,
    SetService,
  ],
})
export class OaiModule {}
