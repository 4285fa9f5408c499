import type { Type } from '@nestjs/common';
import { ChangeController } from './change.controller';
import { ChangeService } from './change.service';
import { DublinCoreFormat } from './dublin-core.format';
import { ItemRepository } from './item.repository';
import { ItemService } from './item.service';
import { MetadataFormats } from './metadata-formats';
import { OaiController } from './oai.controller';
import { OaiService } from './oai.service';
import { SetService } from './set.service';

export const OAI_CONTROLLERS: Type[] = [ChangeController, OaiController];
export const OAI_PROVIDERS: Type[] = [
  ChangeService,
  DublinCoreFormat,
  ItemRepository,
  ItemService,
  MetadataFormats,
  OaiService,
  SetService,
];
