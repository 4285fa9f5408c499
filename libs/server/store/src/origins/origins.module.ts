import { Module } from '@nestjs/common';
import { HarvestedRecordRepository } from './harvested-record.repository';
import { ImportRunRepository } from './import-run.repository';

@Module({
  providers: [HarvestedRecordRepository, ImportRunRepository],
  exports: [HarvestedRecordRepository, ImportRunRepository],
})
export class OriginsModule {}
