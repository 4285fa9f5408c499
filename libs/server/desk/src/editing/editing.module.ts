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
  controllers: [CreatorNameController, DeskRecordController, DraftController, ...RECORD_RESOURCE_CONTROLLERS],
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
  ],
  exports: [ApplyEditService, DraftService, EditingService, PrepareRecordService],
})
export class EditingModule {}
