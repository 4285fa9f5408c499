import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobsModule } from '../jobs/jobs.module';
import { DeliveryEntity } from './delivery.entity';
import { DeliveryRepository } from './delivery.repository';
import { MailComposer } from './mail-composer';
import { MailService } from './mail.service';

@Module({
  imports: [TypeOrmModule.forFeature([DeliveryEntity]), JobsModule],
  providers: [DeliveryRepository, MailComposer, MailService],
  exports: [DeliveryRepository, MailComposer, MailService],
})
export class MailModule {}
