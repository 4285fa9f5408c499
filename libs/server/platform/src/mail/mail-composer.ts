import { showText, type Text } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import type { Message } from '@metroon/model';
import { Injectable } from '@nestjs/common';

/** Its key has a `subject` and a `body` in the catalogue. */
export interface MailContent extends Message {
  lang: string;
  /** A paragraph before the body. */
  opening?: Message;
  /** The directory's address, for the signature. */
  origin?: string;
}

export interface ComposedMail {
  lang: string;
  senderName: string;
  subject: string;
  body: string;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** Words a mail in its reader's language, and names the directory in it. */
@Injectable()
export class MailComposer {
  private findName = (): Promise<Text | null> => Promise.resolve(null);

  constructor(private readonly locales: Locales) {}

  /** The directory's own name is kept by a higher layer, which registers here. */
  takeNameFrom(findName: () => Promise<Text | null>): void {
    this.findName = findName;
  }

  async compose({ lang: wanted, key, values, opening, origin }: MailContent): Promise<ComposedMail> {
    const lang = this.locales.closest([wanted]) ?? DEFAULT_LANGUAGE;
    const translate = this.locales.translator(lang);
    const ownName = await this.findName();
    const senderName = oneLine(ownName ? showText(ownName, lang).text : translate({ key: 'web:frame.name' }));
    const subject = oneLine(translate({ key: `${key}.subject`, values }));
    const paragraphs = [
      opening ? translate(opening) : '',
      translate({ key: `${key}.body`, values }),
      `-- \n${senderName}\n${origin ?? ''}`,
    ];
    return {
      lang,
      senderName,
      subject: ownName ? `[${senderName}] ${subject}` : subject,
      // An absent comment would leave an empty paragraph.
      body: paragraphs
        .join('\n\n')
        .replace(/\n{3,}/g, '\n\n')
        .trim(),
    };
  }
}
