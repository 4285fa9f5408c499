import type { Type } from '@nestjs/common';
import { EmbedService } from './embed.service';
import { PrintedDirectoryRepository } from './printed-directory.repository';
import { PrintedDirectoryService } from './printed-directory.service';
import { PrintedFindingAidService } from './printed-finding-aid.service';
import { SharingController } from './sharing.controller';

export const SHARING_CONTROLLERS: Type[] = [SharingController];
export const SHARING_PROVIDERS: Type[] = [
  EmbedService,
  PrintedDirectoryRepository,
  PrintedDirectoryService,
  PrintedFindingAidService,
];
