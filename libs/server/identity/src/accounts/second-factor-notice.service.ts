import { deskPath, type Account } from '@metroon/model';
import { MailQueue } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

type SecondFactorChange = 'enrolled' | 'renewed' | 'removed' | 'reset';

/** Mails a change of the second factor to the account's owner, who may not be the one who made it. */
@Injectable()
export class SecondFactorNoticeService {
  constructor(private readonly mail: MailQueue) {}

  /** `origin` is the directory's configured address, never a request's. */
  async send(
    manager: EntityManager,
    { email, lang }: Account,
    change: SecondFactorChange,
    origin: string,
  ): Promise<void> {
    await this.mail.add(manager, {
      to: email,
      lang,
      origin,
      opening: { key: `mail.secondFactor.${change}` },
      key: 'mail.secondFactor',
      values: { link: origin + deskPath(lang, '/account') },
    });
  }
}
