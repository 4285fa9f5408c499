import { Locales } from '@metroon/locales';
import type { Message } from '@metroon/model';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { createTransport } from 'nodemailer';
import type { EntityManager } from 'typeorm';
import { Settings } from '../configuration/settings';
import { JobService } from '../jobs/job.service';

/** Its key has a `subject` and a `body` in the catalogue. */
export interface Mail extends Message {
  to: string;
  lang: string;
}

@Injectable()
export class MailService implements OnModuleInit {
  readonly isAvailable: boolean;

  constructor(
    private readonly jobs: JobService,
    private readonly locales: Locales,
    private readonly settings: Settings,
  ) {
    this.isAvailable = settings.smtpUrl !== undefined;
  }

  onModuleInit(): void {
    const { smtpUrl, mailFrom: from } = this.settings;
    if (!smtpUrl) return;
    const transport = createTransport(smtpUrl);
    this.jobs.handle('mail', ({ to, lang, key, values }: Mail) => {
      const text = (part: string): string => this.locales.translator(lang)({ key: `${key}.${part}`, values });
      return transport.sendMail({
        from,
        to: { name: '', address: to },
        subject: text('subject').replace(/\s+/g, ' '),
        text: text('body'),
        headers: {
          'Content-Language': this.locales.closest([lang]) ?? 'en',
          'Auto-Submitted': 'auto-generated',
        },
      });
    });
  }

  /** Queues the mail, so that it is sent only if the transaction commits. Does nothing without SMTP. */
  async send(manager: EntityManager, mail: Mail): Promise<void> {
    if (this.isAvailable) await this.jobs.enqueue(manager, 'mail', mail);
  }
}
