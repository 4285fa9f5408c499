import { canonicalTag } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales, type Translate } from '@metroon/locales';
import type { Message } from '@metroon/model';
import { Installation } from '@metroon/platform';
import { userInfo } from 'node:os';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** A cell may hold the codes that move a terminal's cursor or turn its text round. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]|[\u202a-\u202e]/gu, ' ');

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return String(process.getuid?.());
  }
}

/** The person at the command line, and their language. */
export class Terminal {
  readonly installation = new Installation();
  readonly locales = new Locales(this.installation.locales);
  readonly author = `cli:${userName()}`;
  /** The nearest that the interface has. */
  readonly lang: string;
  readonly translate: Translate;

  constructor({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv) {
    const tag = canonicalTag((LC_ALL || LC_MESSAGES || LANG || '').replace(/[.@].*/, ''));
    this.lang = this.locales.closest(tag ? [tag] : []) ?? DEFAULT_LANGUAGE;
    this.translate = this.locales.translator(this.lang);
  }

  text(key: string, values?: Message['values']): string {
    return this.translate({ key, values });
  }

  print(line: string): void {
    process.stdout.write(`${printable(line)}\n`);
  }

  printJson(value: unknown): void {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  }

  /** To standard error. */
  tell(line: string): void {
    process.stderr.write(`${printable(line)}\n`);
  }
}
