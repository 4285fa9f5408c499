import { ProposalsModule } from '@metroon/desk';
import { AccessModule, AccountsModule } from '@metroon/identity';
import { JobsModule, MailModule, SecretsModule } from '@metroon/platform';
import {
  OriginsModule,
  PublishingModule,
  SavingModule,
  StoredDescriptionsModule,
  WriteLockModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ImportModule } from '../import/import.module';
import { UploadsModule } from '../uploads/uploads.module';
import { FormerSourcesService } from './former-sources.service';
import { HarvestJobService } from './harvest-job.service';
import { HarvestRunEntity } from './harvest-run.entity';
import { HarvestRunRepository } from './harvest-run.repository';
import { HarvestRightsService } from './importing/harvest-rights.service';
import { HarvestedInstitutionService } from './importing/harvested-institution.service';
import { IntakeService } from './importing/intake.service';
import { RemovalService } from './importing/removal.service';
import { Downloader } from './remote/downloader';
import { HostResolver } from './remote/host-resolver';
import { OaiClient } from './remote/oai-client';
import { SourceAccessService } from './source-access.service';
import { SourceKeysService } from './source-keys.service';
import { SourceController } from './source.controller';
import { SourceEntity } from './source.entity';
import { SourceRepository } from './source.repository';
import { SourceService } from './source.service';
import { StepService } from './step.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([HarvestRunEntity, SourceEntity]),
    JobsModule,
    MailModule,
    SecretsModule,
    OriginsModule,
    PublishingModule,
    SavingModule,
    StoredDescriptionsModule,
    WriteLockModule,
    AccessModule,
    AccountsModule,
    ProposalsModule,
    ImportModule,
    UploadsModule,
  ],
  controllers: [SourceController],
  providers: [
    Downloader,
    FormerSourcesService,
    HarvestJobService,
    HarvestRightsService,
    HarvestRunRepository,
    HarvestedInstitutionService,
    HostResolver,
    IntakeService,
    OaiClient,
    RemovalService,
    SourceAccessService,
    SourceKeysService,
    SourceRepository,
    SourceService,
    StepService,
  ],
})
export class HarvestModule {}
