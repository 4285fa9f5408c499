// The server's build has this in place of react-i18next, whose hook copies the whole i18next instance for each
// component in case the language changes. That took a fifth of the time of a page, which is rendered only once.
import { remembering } from '@metroon/language';
import type { i18n as Instance, TOptions } from 'i18next';
import { createContext, use, type ReactElement, type ReactNode } from 'react';

interface Translation {
  t(key: string, options?: TOptions): string;
  i18n: Instance;
}
type ByNamespace = (namespace: string) => Translation;

const TranslationContext = createContext<ByNamespace | null>(null);
const known = new WeakMap<Instance, ByNamespace>();

function translationsOf(i18n: Instance): ByNamespace {
  const translations =
    known.get(i18n) ??
    remembering((namespace): Translation => {
      const fixed = i18n.getFixedT(i18n.language, namespace || null);
      const plain = remembering((key) => fixed(key));
      return { t: (key, options) => (options ? fixed(key, options) : plain(key)), i18n };
    });
  known.set(i18n, translations);
  return translations;
}

export function I18nextProvider({ i18n, children }: { i18n: Instance; children: ReactNode }): ReactElement {
  return <TranslationContext value={translationsOf(i18n)}>{children}</TranslationContext>;
}

export function useTranslation(namespace = ''): Translation {
  const translations = use(TranslationContext);
  if (!translations) throw new Error('A component was rendered outside a page');
  return translations(namespace);
}
