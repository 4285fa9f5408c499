import type { AnyPage, Catalogue, Page } from '@metroon/model';
import type { i18n } from 'i18next';
import { createTranslations } from '../page/translations';
import { inlineJson } from './head';

interface Prepared {
  translations: i18n;
  /** The strings that the page's script needs, as JSON for a script element. */
  json: string;
}

/** The parts of the `web` catalogue that the search page never shows, and so is not sent. */
const NOT_IN_SEARCH = new Set(['institution', 'description', 'creator', 'visit', 'about', 'error', 'print']);

function searchStrings({ web = {}, standards = {} }: Page['strings']): Page['strings'] {
  const { entityTypes = {}, isaar = {} } = standards as Record<string, Catalogue | undefined>;
  return {
    web: Object.fromEntries(Object.entries(web).filter(([part]) => !NOT_IN_SEARCH.has(part))),
    standards: { entityTypes, isaar: { entityType: isaar.entityType ?? '' } },
  };
}

const prepared = new WeakMap<Page['strings'], Prepared>();

/** Prepared once for each set of strings. The server keeps one for each language and kind of page. */
export function stringsOf(page: AnyPage): Prepared {
  const { strings, content } = page;
  const ready = prepared.get(strings) ?? {
    translations: createTranslations(page),
    json: inlineJson(content.kind === 'desk' ? strings : searchStrings(strings)).__html,
  };
  prepared.set(strings, ready);
  return ready;
}
