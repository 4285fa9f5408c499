import { Injectable, Optional } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Settings } from '../configuration/settings';
import { JobRepository } from '../jobs/job.repository';
import { DeliveryRepository } from './delivery.repository';
import type { MailContent } from './mail-composer';

export interface Mail extends MailContent {
  to: string;
  /** The id of the account, proposal or institution beside which the desk shows whether it was sent. */
  aboutId?: string;
}

export type QueuedMail = Mail & { deliveryId?: string };

/** Stores mail for a running server to send. */
@Injectable()
export class MailQueue {
  readonly isAvailable: boolean;

  constructor(
    private readonly jobs: JobRepository,
    private readonly deliveries: DeliveryRepository,
    @Optional() settings?: Settings,
  ) {
    // A command has no server settings, so it goes by its own environment.
    this.isAvailable = Boolean(settings ? settings.smtpUrl : process.env.SMTP_URL);
  }

  /** The mail is sent only if the transaction commits. Does nothing without SMTP. */
  async add(manager: EntityManager, mail: Mail): Promise<void> {
    if (!this.isAvailable) return;
    const deliveryId = mail.aboutId && (await this.deliveries.create(manager, mail.aboutId, mail.to));
    const queued: QueuedMail = { ...mail, deliveryId };
    await this.jobs.create(manager, 'mail', queued);
  }
}
