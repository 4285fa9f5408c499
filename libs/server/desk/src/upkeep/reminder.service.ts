import { csvText } from '@metroon/formats';
import { AccountRepository, LinkService } from '@metroon/identity';
import { showText } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import {
  deskPath,
  emailSchema,
  headingOf,
  type Account,
  type PublicInstitution,
  type ReminderOutlook,
  type ReminderResult,
} from '@metroon/model';
import { DirectoryAddress, MailService, type Actor } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RosterService } from '../roster/roster.service';
import { staleBefore } from '../roster/todo-notes';
import { CONFIRMATION } from './confirmation.service';
import { ReminderRepository } from './reminder.repository';

/** How long a reminder's link works. No second reminder is mailed in that time. */
const LINK_DAYS = 30;
const CSV_HEADERS = [
  'standards:isdiah.identifier',
  'standards:isdiah.authorisedNames',
  'standards:contactKinds.email',
  'upkeep:reminders.link',
];

interface Recipient {
  email: string;
  lang: string;
}

function recipientsOf(record: PublicInstitution, archivists: Account[]): Recipient[] {
  if (archivists.length > 0) return archivists;
  const [email] = [...record.sites, ...record.contactPersons]
    .flatMap(({ contacts }) => contacts)
    .flatMap(({ kind, value }) => (kind === 'email' && emailSchema.safeParse(value).data) || []);
  return email ? [{ email, lang: headingOf(record).original }] : [];
}

@Injectable()
export class ReminderService {
  constructor(
    private readonly reminders: ReminderRepository,
    private readonly roster: RosterService,
    private readonly accounts: AccountRepository,
    private readonly records: RecordStore,
    private readonly links: LinkService,
    private readonly mail: MailService,
    private readonly site: DirectoryAddress,
    private readonly locales: Locales,
  ) {}

  async outlook({ account }: Actor): Promise<ReminderOutlook> {
    return {
      due: (await this.reminders.findRemindableIds(await this.unconfirmedIds(account), LINK_DAYS)).length,
    };
  }

  async send({ account, lang, interfaceLang }: Actor): Promise<ReminderResult> {
    const ids = await this.unconfirmedIds(account);
    const archivists = (await this.accounts.getAll()).filter(
      ({ role, active, accepted }) => role === 'archivist' && active && accepted,
    );
    const mailed: string[] = [];
    const rows: string[][] = [];
    await this.records.transaction(async (manager) => {
      for await (const { id, record } of this.reminders.findRemindable(ids, LINK_DAYS, manager)) {
        const token = await this.links.issue(manager, CONFIRMATION, id, LINK_DAYS);
        const heading = headingOf(record);
        const recipients = recipientsOf(
          record,
          archivists.filter(({ institutionIds }) => institutionIds.includes(id)),
        );
        if (!this.mail.isAvailable || recipients.length === 0) {
          const addresses = recipients.map(({ email }) => email).join(', ');
          rows.push([
            record.identifier,
            showText(heading, lang).text,
            addresses,
            this.linkTo(token, heading.original),
          ]);
          continue;
        }
        for (const { email: to, lang } of recipients) {
          const values = {
            name: showText(heading, lang).text,
            link: this.linkTo(token, lang),
            days: LINK_DAYS,
          };
          await this.mail.send(manager, { to, lang, key: 'upkeep:mail', values });
        }
        mailed.push(id);
      }
      await this.reminders.noteMailed(manager, mailed);
    });
    const headers = CSV_HEADERS.map((key) => this.locales.translator(interfaceLang)({ key }));
    return {
      mailed: mailed.length,
      unmailed: rows.length,
      csv: rows.length > 0 ? csvText([headers, ...rows]) : null,
    };
  }

  private linkTo(token: string, lang: string): string {
    return (
      this.site.origin() + deskPath(this.locales.closest([lang]) ?? DEFAULT_LANGUAGE, `/confirm/${token}`)
    );
  }

  private unconfirmedIds(account: Account): Promise<string[]> {
    const todo = { list: 'unconfirmed', staleBefore: staleBefore() };
    return this.roster.findIds(account, { todo });
  }
}
