import {
  SavingModule,
  StoredAuthoritiesModule,
  StoredDescriptionsModule,
  StoredInstitutionsModule,
  WriteLockModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { ImportModule } from '../import/import.module';
import { SampleService } from './sample.service';

@Module({
  imports: [
    SavingModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    WriteLockModule,
    ImportModule,
  ],
  providers: [SampleService],
})
export class SampleModule {}
