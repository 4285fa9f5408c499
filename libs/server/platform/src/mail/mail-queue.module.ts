import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobTableModule } from '../jobs/job-table.module';
import { DeliveryEntity } from './delivery.entity';
import { DeliveryRepository } from './delivery.repository';
import { MailQueue } from './mail-queue';

/** Apart from `MailModule`, so that a command can queue mail without starting the worker that sends it. */
@Module({
  imports: [TypeOrmModule.forFeature([DeliveryEntity]), JobTableModule],
  providers: [DeliveryRepository, MailQueue],
  exports: [DeliveryRepository, MailQueue],
})
export class MailQueueModule {}
