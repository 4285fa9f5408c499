import type { Type } from '@nestjs/common';
import { HarvestJobService } from './harvest-job.service';
import { HarvestRunRepository } from './harvest-run.repository';
import { HarvestedRecordRepository } from './harvested-record.repository';
import { HarvestRightsService } from './intake/harvest-rights.service';
import { HarvestedInstitutionService } from './intake/harvested-institution.service';
import { IntakeService } from './intake/intake.service';
import { RemovalService } from './intake/removal.service';
import { Downloader } from './remote/downloader';
import { HostResolver } from './remote/host-resolver';
import { OaiClient } from './remote/oai-client';
import { SourceController } from './source.controller';
import { SourceRepository } from './source.repository';
import { SourceService } from './source.service';
import { StepService } from './step.service';

export const HARVEST_CONTROLLERS: Type[] = [SourceController];
export const HARVEST_PROVIDERS: Type[] = [
  Downloader,
  HarvestedInstitutionService,
  HarvestedRecordRepository,
  HarvestJobService,
  HarvestRightsService,
  HarvestRunRepository,
  HostResolver,
  IntakeService,
  OaiClient,
  RemovalService,
  SourceRepository,
  SourceService,
  StepService,
];
