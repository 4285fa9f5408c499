import { Module } from '@nestjs/common';
import { MailComposer } from './mail-composer';

/** Apart from `MailModule`, so that commands, which send no mail, can load a module that needs it. */
@Module({ providers: [MailComposer], exports: [MailComposer] })
export class MailComposerModule {}
