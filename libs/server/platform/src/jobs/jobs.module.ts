import { Module } from '@nestjs/common';
import { JobRepository } from './job.repository';
import { JobService } from './job.service';

@Module({
  providers: [JobRepository, JobService],
  exports: [JobRepository, JobService],
})
export class JobsModule {}
