import { showText } from '@metroon/language';
import { headingOf, type Delivery, type ReminderOutlook } from '@metroon/model';
import { DeliveryRepository, type Actor } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RosterService } from '../roster/roster.service';
import { DueRemindersService, REMINDER_DAYS } from './due-reminders.service';
import { ReminderRepository } from './reminder.repository';

const MOST_FAILURES = 500;

/** Tells a registrar how many reminders are due in their scope, and what became of the recent ones. */
@Injectable()
export class ReminderOutlookService {
  constructor(
    private readonly due: DueRemindersService,
    private readonly reminders: ReminderRepository,
    private readonly deliveries: DeliveryRepository,
    private readonly roster: RosterService,
    private readonly records: RecordStore,
    private readonly dataSource: DataSource,
  ) {}

  async get({ account, lang }: Actor): Promise<ReminderOutlook> {
    const reminded = await this.reminders.findRemindedIds(await this.roster.findIds(account), REMINDER_DAYS);
    const mails = [...(await this.deliveries.findAbout(reminded))].flatMap(([id, own]) =>
      own.map((mail) => ({ ...mail, id })),
    );
    const inState = (wanted: Delivery['state']): typeof mails =>
      mails.filter(({ state }) => state === wanted);
    const failed = inState('failed').slice(0, MOST_FAILURES);
    const institutions = await this.records.repository('institution').getMany(
      this.dataSource.manager,
      failed.map(({ id }) => id),
    );
    const names = new Map(institutions.map(({ id, record }) => [id, showText(headingOf(record), lang)]));
    return {
      due: (await this.due.findIds(await this.due.findUnconfirmedIds(account))).length,
      mails: {
        waiting: inState('waiting').length,
        sent: inState('sent').length,
        failed: inState('failed').length,
      },
      failures: failed.flatMap((mail) => {
        const name = names.get(mail.id);
        return name ? [{ ...mail, name }] : [];
      }),
    };
  }
}
