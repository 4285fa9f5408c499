import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { MailComposerModule } from './mail-composer.module';
import { MailQueueModule } from './mail-queue.module';
import { MailService } from './mail.service';

@Module({
  imports: [JobsModule, MailComposerModule, MailQueueModule],
  providers: [MailService],
  exports: [MailComposerModule, MailQueueModule, MailService],
})
export class MailModule {}
