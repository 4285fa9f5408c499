import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { usePage } from '../page/page-context';

/** What surrounds a view in another site's frame. `source` is the page of ours that has more. */
export function EmbedFrame({ source, children }: { source: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const { showsSample } = usePage();
  return (
    <main className="embed">
      {showsSample && <p className="sample-banner">{t('frame.sample')}</p>}
      {children}
      <p className="embed-source">
        <a href={source}>
          <Icon name="temple" />
          {t('share.source', { site: t('frame.name') })}
        </a>
      </p>
    </main>
  );
}
