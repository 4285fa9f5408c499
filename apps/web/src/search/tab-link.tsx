import type { AnchorHTMLAttributes, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SearchLink } from './search-link';
import { TAB_FILTERS, type Tab } from './search-state';

const CLEARED = Object.fromEntries(TAB_FILTERS.map((name) => [name, undefined]));

/** The same search in a tab, with the number of its results once that is known. */
export function TabLink({
  tab,
  total,
  ...attributes
}: { tab: Tab; total?: number } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactElement {
  const { t } = useTranslation();
  return (
    <SearchLink {...attributes} changes={{ ...CLEARED, tab: tab === 'institutions' ? undefined : tab }}>
      {t(`tabs.${tab}`)}{' '}
      <span className="count" suppressHydrationWarning>
        {total !== undefined && t('results.number', { number: total })}
      </span>
    </SearchLink>
  );
}
