import { routeUrl, type Statistics } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { StatisticsReport } from './statistics-report';

export function PublicStatisticsPage({ statistics }: { statistics: Statistics }): ReactElement {
  const { t } = useTranslation('council');
  return (
    <Frame>
      <main id="content" className="desk stack">
        <h1>{t('web:about.statistics')}</h1>
        <p>{t('statistics.public')}</p>
        <StatisticsReport statistics={statistics} csv={routeUrl('GET /statistics.csv')} />
      </main>
    </Frame>
  );
}
