import { DESK_NAMESPACES, PUBLIC_NAMESPACES, type Locales, type Namespace } from '@metroon/locales';
import type { AnyPage, Catalogue, Page } from '@metroon/model';

type Kind = AnyPage['content']['kind'];

const FURTHER_NAMESPACES: Partial<Record<Kind, readonly Namespace[]>> = {
  desk: DESK_NAMESPACES,
  printedDirectory: DESK_NAMESPACES,
  statistics: ['council'],
};

/**
 * The strings of each kind of page. The same object is returned each time, because the renderer caches by its
 * identity.
 */
export class PageStrings {
  private readonly kept = new Map<string, { siteName?: string; strings: Page['strings'] }>();

  constructor(private readonly locales: Locales) {}

  get(lang: string, kind: Kind, siteName: string | undefined): Page['strings'] {
    const key = `${lang} ${kind}`;
    const kept = this.kept.get(key);
    if (kept && kept.siteName === siteName) return kept.strings;
    const namespaces = [...PUBLIC_NAMESPACES, ...(FURTHER_NAMESPACES[kind] ?? [])];
    const strings = Object.fromEntries(namespaces.map((name) => [name, this.locales.catalogue(lang, name)]));
    if (siteName)
      strings.web = { ...strings.web, frame: { ...(strings.web?.frame as Catalogue), name: siteName } };
    this.kept.set(key, { siteName, strings });
    return strings;
  }
}
