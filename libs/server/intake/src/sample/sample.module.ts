import {
  SavingModule,
  StoredAuthoritiesModule,
  StoredDescriptionsModule,
  StoredInstitutionsModule,
  WriteLockModule,
} from '@metroon/store';
import { Module } from '@nestjs/common';
import { ImportModule } from '../import/import.module';
import { SampleController } from './sample.controller';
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
  controllers: [SampleController],
  providers: [SampleService],
})
export class SampleModule {}
