import { Module } from '@nestjs/common';
import { StoredAuthoritiesModule } from '../authorities/stored-authorities.module';
import { StoredDescriptionsModule } from '../descriptions/stored-descriptions.module';
import { StoredInstitutionsModule } from '../institutions/stored-institutions.module';
import { PublishingModule } from '../publishing/publishing.module';
import { WriteLockModule } from '../write-lock/write-lock.module';
import { AuthorityRevisionService } from './authority-revision.service';
import { DescriptionRevisionService } from './description-revision.service';
import { InstitutionRevisionService } from './institution-revision.service';
import { RecordStore } from './record-store';

@Module({
  imports: [
    PublishingModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    WriteLockModule,
  ],
  providers: [AuthorityRevisionService, DescriptionRevisionService, InstitutionRevisionService, RecordStore],
  exports: [AuthorityRevisionService, DescriptionRevisionService, InstitutionRevisionService, RecordStore],
})
export class SavingModule {}
