import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JobsModule } from '../jobs/jobs.module';
import { DeliveryEntity } from './delivery.entity';
import { DeliveryRepository } from './delivery.repository';
import { MailComposerModule } from './mail-composer.module';
import { MailService } from './mail.service';

@Module({
  imports: [TypeOrmModule.forFeature([DeliveryEntity]), JobsModule, MailComposerModule],
  providers: [DeliveryRepository, MailService],
  exports: [DeliveryRepository, MailComposerModule, MailService],
})
export class MailModule {}
