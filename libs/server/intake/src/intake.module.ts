import { Module } from '@nestjs/common';
import { DuplicatesModule } from './duplicates/duplicates.module';
import { HarvestModule } from './harvest/harvest.module';
import { ImportModule } from './import/import.module';
import { SampleModule } from './sample/sample.module';
import { UploadsModule } from './uploads/uploads.module';

/** Data coming in. */
@Module({
  imports: [DuplicatesModule, HarvestModule, ImportModule, SampleModule, UploadsModule],
})
export class IntakeModule {}
