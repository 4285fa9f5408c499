import { csvText } from '@metroon/formats';
import { LinkService } from '@metroon/identity';
import { showText } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import { deskPath, distinct, type ReminderPreview, type ReminderResult } from '@metroon/model';
import {
  DeliveryRepository,
  digestOf,
  DirectoryAddress,
  HttpProblem,
  itemList,
  MailComposer,
  MailService,
  type Actor,
  type Mail,
} from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { CONFIRMATION } from './confirmation.service';
import { DueRemindersService, REMINDER_DAYS, type DueReminder } from './due-reminders.service';
import { ReminderRepository } from './reminder.repository';

const PAGE_SIZE = 50;
const CSV_HEADERS = [
  'standards:isdiah.identifier',
  'standards:isdiah.authorisedNames',
  'standards:contactKinds.email',
  'upkeep:reminders.link',
];

const addressesOf = ({ recipients }: DueReminder): string[] => recipients.map(({ email }) => email);

const digestOfDue = (due: DueReminder[]): string =>
  digestOf(JSON.stringify(due.map((one) => [one.id, addressesOf(one)])));

@Injectable()
export class ReminderService {
  constructor(
    private readonly due: DueRemindersService,
    private readonly reminders: ReminderRepository,
    private readonly records: RecordStore,
    private readonly links: LinkService,
    private readonly mail: MailService,
    private readonly composer: MailComposer,
    private readonly deliveries: DeliveryRepository,
    private readonly site: DirectoryAddress,
    private readonly locales: Locales,
  ) {}

  async preview({ account, lang }: Actor, cursor: number): Promise<ReminderPreview> {
    const due = await this.due.find(await this.due.findUnconfirmedIds(account));
    const mailed = due.filter((one) => this.canMail(one));
    const mails = mailed.flatMap((one) => this.mailsOf(one, '…'));
    const texts = [];
    for (const mail of distinct(mails, (one) => this.languageFor(one.lang))) {
      const { senderName, ...text } = await this.composer.compose({ ...mail, origin: this.site.origin() });
      texts.push(text);
    }
    const page = itemList(due, { cursor, limit: PAGE_SIZE });
    return {
      ...page,
      items: page.items.map((one) => ({
        id: one.id,
        name: showText(one.heading, lang),
        addresses: this.canMail(one) ? addressesOf(one) : [],
      })),
      mails: mails.length,
      unmailed: due.length - mailed.length,
      texts,
      digest: digestOfDue(due),
    };
  }

  /** It looks for what is due under the write lock, so that two requests at once mail nobody twice. */
  async send({ account, lang, interfaceLang }: Actor, digest?: string): Promise<ReminderResult> {
    const ids = await this.due.findUnconfirmedIds(account);
    return this.records.transaction(async (manager) => {
      const due = await this.due.find(ids, manager);
      if (digest !== undefined && digest !== digestOfDue(due))
        throw new HttpProblem(412, 'upkeep:errors.recipientsChanged');
      const mailed = due.filter((one) => this.canMail(one)).map(({ id }) => id);
      await this.deliveries.removeAbout(manager, mailed);
      const rows = [];
      for (const one of due) {
        const { id, identifier, heading } = one;
        const token = await this.links.issue(manager, CONFIRMATION, id, REMINDER_DAYS);
        if (this.canMail(one))
          for (const mail of this.mailsOf(one, token)) await this.mail.send(manager, mail);
        else
          rows.push([
            identifier,
            showText(heading, lang).text,
            addressesOf(one).join(', '),
            this.linkTo(token, heading.original),
          ]);
      }
      await this.reminders.noteMailed(manager, mailed);
      const headers = CSV_HEADERS.map((key) => this.locales.translator(interfaceLang)({ key }));
      return {
        mailed: mailed.length,
        unmailed: rows.length,
        csv: rows.length > 0 ? csvText([headers, ...rows]) : null,
      };
    });
  }

  private canMail({ recipients }: DueReminder): boolean {
    return this.mail.isAvailable && recipients.length > 0;
  }

  private mailsOf({ id, heading, recipients }: DueReminder, token: string): Mail[] {
    return recipients.map(({ email, lang }) => ({
      to: email,
      lang,
      key: 'upkeep:mail',
      values: { name: showText(heading, lang).text, link: this.linkTo(token, lang), days: REMINDER_DAYS },
      aboutId: id,
    }));
  }

  private linkTo(token: string, lang: string): string {
    return this.site.origin() + deskPath(this.languageFor(lang), `/confirm/${token}`);
  }

  private languageFor(lang: string): string {
    return this.locales.closest([lang]) ?? DEFAULT_LANGUAGE;
  }
}
