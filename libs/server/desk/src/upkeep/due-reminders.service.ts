import { AccountRepository } from '@metroon/identity';
import type { Text } from '@metroon/language';
import { emailSchema, headingOf, type Account, type PublicInstitution } from '@metroon/model';
import { DeliveryRepository } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { RosterService } from '../roster/roster.service';
import { staleBefore } from '../roster/todo-notes';
import { ReminderRepository } from './reminder.repository';

/** How long a reminder's link works. No second reminder is mailed in that time. */
export const REMINDER_DAYS = 30;

type Recipient = Pick<Account, 'email' | 'lang'>;

export interface DueReminder {
  id: string;
  identifier: string;
  heading: Text;
  recipients: Recipient[];
}

function recipientsOf(record: PublicInstitution, archivists: Account[]): Recipient[] {
  if (archivists.length > 0) return archivists;
  const [email] = [...record.sites, ...record.contactPersons]
    .flatMap(({ contacts }) => contacts)
    .flatMap(({ kind, value }) => (kind === 'email' && emailSchema.safeParse(value).data) || []);
  return email ? [{ email, lang: headingOf(record).original }] : [];
}

/** Finds the institutions that are due for a reminder, and who gets it. */
@Injectable()
export class DueRemindersService {
  constructor(
    private readonly reminders: ReminderRepository,
    private readonly deliveries: DeliveryRepository,
    private readonly roster: RosterService,
    private readonly accounts: AccountRepository,
  ) {}

  findUnconfirmedIds(account: Account): Promise<string[]> {
    return this.roster.findIds(account, { todo: { list: 'unconfirmed', staleBefore: staleBefore() } });
  }

  /** An institution none of whose mails could be sent has not been reminded, and stays due. */
  async findIds(unconfirmedIds: string[], manager?: EntityManager): Promise<string[]> {
    const recent = await this.reminders.findRemindedIds(unconfirmedIds, REMINDER_DAYS, manager);
    const mails = await this.deliveries.findAbout(recent, manager);
    const reminded = new Set(recent.filter((id) => !mails.get(id)?.every(({ state }) => state === 'failed')));
    return this.reminders.findRemindableIds(
      unconfirmedIds.filter((id) => !reminded.has(id)),
      manager,
    );
  }

  async find(unconfirmedIds: string[], manager?: EntityManager): Promise<DueReminder[]> {
    const archivists = (await this.accounts.getAll(manager)).filter(
      ({ role, active, accepted }) => role === 'archivist' && active && accepted,
    );
    const due = [];
    const ids = await this.findIds(unconfirmedIds, manager);
    for await (const { id, record } of this.reminders.getPublished(ids, manager)) {
      const own = archivists.filter(({ institutionIds }) => institutionIds.includes(id));
      due.push({
        id,
        identifier: record.identifier,
        heading: headingOf(record),
        recipients: recipientsOf(record, own),
      });
    }
    return due;
  }
}
