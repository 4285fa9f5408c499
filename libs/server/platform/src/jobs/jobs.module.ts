import { Module } from '@nestjs/common';
import { JobTableModule } from './job-table.module';
import { JobService } from './job.service';

@Module({ imports: [JobTableModule], providers: [JobService], exports: [JobTableModule, JobService] })
export class JobsModule {}
