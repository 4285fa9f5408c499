import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { HarvestedRecordEntity } from './harvested-record.entity';
import { HarvestedRecordRepository } from './harvested-record.repository';
import { ImportRunEntity } from './import-run.entity';
import { ImportRunRepository } from './import-run.repository';

@Module({
  imports: [TypeOrmModule.forFeature([HarvestedRecordEntity, ImportRunEntity])],
  providers: [HarvestedRecordRepository, ImportRunRepository],
  exports: [HarvestedRecordRepository, ImportRunRepository],
})
export class OriginsModule {}
