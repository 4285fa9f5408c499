import { Injectable, type OnModuleInit } from '@nestjs/common';
import { createTransport, type Transporter } from 'nodemailer';
import type { EntityManager } from 'typeorm';
import { DirectoryAddress } from '../configuration/directory-address';
import { Settings } from '../configuration/settings';
import { JobService, PermanentFailure } from '../jobs/job.service';
import { DeliveryRepository } from './delivery.repository';
import { MailComposer } from './mail-composer';
import { MailQueue, type Mail, type QueuedMail } from './mail-queue';

/** RFC 5321, 4.2.1: a request that gets a 5xx reply should not be repeated. */
const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && 'responseCode' in error && Number(error.responseCode) >= 500;

@Injectable()
export class MailService implements OnModuleInit {
  readonly isAvailable: boolean;

  constructor(
    private readonly jobs: JobService,
    private readonly queue: MailQueue,
    private readonly deliveries: DeliveryRepository,
    private readonly composer: MailComposer,
    private readonly address: DirectoryAddress,
    private readonly settings: Settings,
  ) {
    this.isAvailable = queue.isAvailable;
  }

  onModuleInit(): void {
    const { smtpUrl } = this.settings;
    if (!smtpUrl) return;
    const transport = createTransport(smtpUrl);
    this.jobs.handle('mail', (mail: QueuedMail) => this.deliver(transport, mail));
  }

  /** Queues the mail, so that it is sent only if the transaction commits. Does nothing without SMTP. */
  async send(manager: EntityManager, mail: Mail): Promise<void> {
    if (!this.isAvailable) return;
    await this.queue.add(manager, { ...mail, origin: this.address.origin() });
  }

  private async deliver(transport: Transporter, mail: QueuedMail): Promise<void> {
    const { mailFrom } = this.settings;
    const { lang, senderName, subject, body } = await this.composer.compose(mail);
    try {
      await transport.sendMail({
        // A sender's name that the operator has set stays.
        from: mailFrom.includes('<') ? mailFrom : { name: senderName, address: mailFrom },
        to: { name: '', address: mail.to },
        subject,
        text: body,
        headers: { 'Content-Language': lang, 'Auto-Submitted': 'auto-generated' },
      });
    } catch (error) {
      throw isRefusal(error) ? new PermanentFailure(error.message) : error;
    }
    if (mail.deliveryId) await this.deliveries.markSent(mail.deliveryId);
  }
}
