import {
  OriginsModule,
  SavingModule,
  StoredAuthoritiesModule,
  StoredDescriptionsModule,
  StoredInstitutionsModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { ImportModule } from '../import/import.module';
import { SampleService } from './sample.service';

@Module({
  imports: [
    OriginsModule,
    SavingModule,
    StoredAuthoritiesModule,
    StoredDescriptionsModule,
    StoredInstitutionsModule,
    ImportModule,
  ],
  providers: [SampleService],
})
export class SampleModule {}
