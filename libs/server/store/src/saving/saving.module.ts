import { Module } from '@nestjs/common';
import { StoredAuthoritiesModule } from '../authorities/stored-authorities.module';
import { StoredDescriptionsModule } from '../descriptions/stored-descriptions.module';
import { StoredInstitutionsModule } from '../institutions/stored-institutions.module';
import { PublishingModule } from '../publishing/publishing.module';
import { WriteLockModule } from '../write-lock/write-lock.module';
import { AuthoritySaver } from './authority-saver';
import { DescriptionSaver } from './description-saver';
import { InstitutionSaver } from './institution-saver';
import { RecordStore } from './record-store';
import { RevisionRepository } from './revision.repository';

@Module({
  imports: [
    PublishingModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    WriteLockModule,
  ],
  providers: [AuthoritySaver, DescriptionSaver, InstitutionSaver, RecordStore, RevisionRepository],
  exports: [RecordStore],
})
export class SavingModule {}
