import type { Page } from '@metroon/model';
import { createInstance, type i18n } from 'i18next';

export function createTranslations({ lang, strings }: Pick<Page, 'lang' | 'strings'>): i18n {
  const instance = createInstance();
  // i18next need not escape values, because React does.
  void instance.init({
    lng: lang,
    resources: { [lang]: strings },
    defaultNS: 'web',
    initAsync: false,
    interpolation: { escapeValue: false },
  });
  return instance;
}
