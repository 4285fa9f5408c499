import { RosterModule, UpkeepModule } from '@metroon/desk';
import { AccessModule, AccountsModule } from '@metroon/identity';
import { JobsModule } from '@metroon/platform';
import { ImportRunEntity, OriginsModule, SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ImportModule } from '../import/import.module';
import { PastImportController } from './past-import.controller';
import { PastImportService } from './past-import.service';
import { RunScopeService } from './run-scope.service';
import { RunRepository } from './run.repository';
import { UploadJobService } from './upload-job.service';
import { UploadSheetsService } from './upload-sheets.service';
import { UploadController } from './upload.controller';
import { UploadEntity } from './upload.entity';
import { UploadRepository } from './upload.repository';
import { UploadService } from './upload.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([ImportRunEntity, UploadEntity]),
    JobsModule,
    OriginsModule,
    SavingModule,
    AccessModule,
    AccountsModule,
    RosterModule,
    UpkeepModule,
    ImportModule,
  ],
  controllers: [PastImportController, UploadController],
  providers: [
    PastImportService,
    RunRepository,
    RunScopeService,
    UploadJobService,
    UploadRepository,
    UploadService,
    UploadSheetsService,
  ],
  exports: [RunRepository, RunScopeService],
})
export class UploadsModule {}
