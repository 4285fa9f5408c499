import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobEntity } from './job.entity';
import { JobRepository } from './job.repository';

/** Apart from `JobsModule`, so that a command can add a job without loading the workers. */
@Module({
  imports: [TypeOrmModule.forFeature([JobEntity])],
  providers: [JobRepository],
  exports: [JobRepository],
})
export class JobTableModule {}
