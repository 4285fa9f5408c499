import { AuthoritiesModule, DescriptionsModule, InstitutionsModule } from '@metroon/catalogue';
import { AccessModule } from '@metroon/identity';
import {
  OriginsModule,
  PublishingModule,
  SavingModule,
  StoredDescriptionsModule,
  StoredInstitutionsModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProposalsModule } from '../proposals/proposals.module';
import { RosterModule } from '../roster/roster.module';
import { SettingsModule } from '../settings/settings.module';
import { ApplyEditService } from './apply-edit.service';
import { CreatedRecordService } from './created-record.service';
import { CreatorLinkService } from './creator-link.service';
import { CreatorNameController } from './creator-name.controller';
import { CreatorNameService } from './creator-name.service';
import { DeskRecordController } from './desk-record.controller';
import { DeskRecordService } from './desk-record.service';
import { DraftController } from './draft.controller';
import { DraftEntity } from './draft.entity';
import { DraftRepository } from './draft.repository';
import { DraftService } from './draft.service';
import { EditingService } from './editing.service';
import { NewDraftService } from './new-draft.service';
import { PrepareRecordService } from './prepare-record.service';
import { RecordListService } from './record-list.service';
import { RECORD_RESOURCE_CONTROLLERS } from './record-resource.controller';
import { RecordResourceService } from './record-resource.service';
import { DraftListController } from './draft-list.controller';
import { DraftListService } from './draft-list.service';
import { ExposureService } from './exposure.service';
import { KeptReferenceService } from './kept-reference.service';
import { TrailService } from './trail.service';
import { UnitPlaceController } from './unit-place.controller';
import { UnitPlaceService } from './unit-place.service';
import { VisibilityService } from './visibility.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([DraftEntity]),
    OriginsModule,
    PublishingModule,
    SavingModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    AccessModule,
    AuthoritiesModule,
    DescriptionsModule,
    InstitutionsModule,
    ProposalsModule,
    RosterModule,
    SettingsModule,
  ],
  controllers: [
    CreatorNameController,
    DeskRecordController,
    DraftController,
    DraftListController,
    UnitPlaceController,
    ...RECORD_RESOURCE_CONTROLLERS,
  ],
  providers: [
    ApplyEditService,
    CreatedRecordService,
    CreatorLinkService,
    CreatorNameService,
    DeskRecordService,
    DraftRepository,
    DraftService,
    EditingService,
    NewDraftService,
    PrepareRecordService,
    RecordListService,
    RecordResourceService,
    VisibilityService,
    DraftListService,
    ExposureService,
    KeptReferenceService,
    TrailService,
    UnitPlaceService,
  ],
  exports: [
    ApplyEditService,
    DraftService,
    EditingService,
    ExposureService,
    KeptReferenceService,
    PrepareRecordService,
  ],
})
export class EditingModule {}
