import { Module } from '@nestjs/common';
import { DuplicatesModule } from './duplicates/duplicates.module';
import { HarvestModule } from './harvest/harvest.module';
import { ImportModule } from './import/import.module';
import { SampleModule } from './sample/sample.module';
import { UploadsModule } from './uploads/uploads.module';

/** Imports, harvests, the sample data and the merging of duplicates. */
@Module({
  imports: [DuplicatesModule, HarvestModule, ImportModule, SampleModule, UploadsModule],
})
export class IntakeModule {}
