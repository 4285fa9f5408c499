import { JobsModule, MailComposerModule } from '@metroon/platform';
import { Module } from '@nestjs/common';
import { FailedJobController } from './failed-job.controller';
import { FailedJobService } from './failed-job.service';

@Module({
  imports: [JobsModule, MailComposerModule],
  controllers: [FailedJobController],
  providers: [FailedJobService],
})
export class FailedJobsModule {}
