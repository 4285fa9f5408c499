import { baseLanguage, tagAndParents } from '@metroon/language';
import type { Catalogue, Message } from '@metroon/model';
import { createInstance, type i18n } from 'i18next';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const DEFAULT_LANGUAGE = 'en';
export const PUBLIC_NAMESPACES = ['web', 'standards'] as const;
/** Sent to the browser only with the desk. */
export const DESK_NAMESPACES = ['desk', 'editor', 'siteEditor', 'upkeep', 'council', 'harvest'] as const;
const SERVER_NAMESPACES = ['messages', 'ead', 'eag', 'eac', 'linkedData', 'operations'] as const;
export const NAMESPACES = [...PUBLIC_NAMESPACES, ...DESK_NAMESPACES, ...SERVER_NAMESPACES] as const;

export type Namespace = (typeof NAMESPACES)[number];
export type Translate = (message: Message) => string;

/** The interface languages. Each folder of the directory, named by its BCP 47 tag, is one. */
export class Locales {
  readonly languages: string[];
  private readonly i18n: i18n;

  constructor(private readonly directory: string) {
    const folders = readdirSync(directory).filter((name) => existsSync(join(directory, name, 'web.json')));
    this.languages = [DEFAULT_LANGUAGE, ...folders.filter((tag) => tag !== DEFAULT_LANGUAGE).sort()];
    const catalogues = (tag: string): Record<string, Catalogue> =>
      Object.fromEntries(NAMESPACES.map((namespace) => [namespace, this.read<Catalogue>(tag, namespace)]));
    this.i18n = createInstance();
    void this.i18n.init({
      resources: Object.fromEntries(this.languages.map((tag) => [tag, catalogues(tag)])),
      fallbackLng: DEFAULT_LANGUAGE,
      defaultNS: 'messages',
      initAsync: false,
      // Messages are plain text. Whoever puts one in markup escapes it there.
      interpolation: { escapeValue: false },
    });
  }

  /** A file that a language lacks is empty, and English stands in for it. */
  read<Content extends object>(tag: string, name: string): Partial<Content> & Catalogue {
    const path = join(this.directory, tag, `${name}.json`);
    return (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Partial<Content> & Catalogue;
  }

  /** The interface language nearest to any of the reader's, if there is one. */
  closest(wanted: string[]): string | undefined {
    for (const tag of wanted) {
      const found =
        tagAndParents(tag).find((candidate) => this.languages.includes(candidate)) ??
        this.languages.find((candidate) => baseLanguage(candidate) === baseLanguage(tag));
      if (found) return found;
    }
    return undefined;
  }

  catalogue(tag: string, namespace: Namespace): Catalogue {
    return this.i18n.getResourceBundle(tag, namespace) as Catalogue;
  }

  translator(tag: string): Translate {
    const translate = this.i18n.getFixedT(this.closest([tag]) ?? DEFAULT_LANGUAGE);
    return ({ key, values }) => {
      const count = values?.count;
      return translate(key, { replace: values, ...(typeof count === 'number' && { count }) });
    };
  }
}
