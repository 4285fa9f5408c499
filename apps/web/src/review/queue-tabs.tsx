import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { useSession } from '../desk/use-api';

const TABS = { open: '/queue', closed: '/queue?state=closed', rules: '/rules' };

export function QueueTabs({ current }: { current: keyof typeof TABS }): ReactElement {
  const { t } = useTranslation('desk');
  const isArchivist = useSession()?.account?.role === 'archivist';
  return (
    <>
      <h1>{t('queue.title')}</h1>
      <nav className="desk-tabs" aria-label={t('queue.title')}>
        {Object.entries(TABS)
          .filter(([tab]) => tab !== 'rules' || !isArchivist)
          .map(([tab, href]) => (
            <Link key={tab} href={href} aria-current={tab === current ? 'page' : undefined}>
              {t(`queue.tabs.${tab}`)}
            </Link>
          ))}
      </nav>
    </>
  );
}
