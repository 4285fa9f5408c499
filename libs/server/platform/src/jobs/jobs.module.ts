import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobEntity } from './job.entity';
import { JobRepository } from './job.repository';
import { JobService } from './job.service';

@Module({
  imports: [TypeOrmModule.forFeature([JobEntity])],
  providers: [JobRepository, JobService],
  exports: [JobRepository, JobService],
})
export class JobsModule {}
