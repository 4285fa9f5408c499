import { routeUrl } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import { StatisticsReport } from './statistics-report';

export function ScopeStatisticsPage(): ReactElement {
  const { t } = useTranslation('council');
  return (
    <div className="stack">
      <h1>{t('web:about.statistics')}</h1>
      <p>{t('statistics.scope')}</p>
      <Loaded query={useApi('GET /desk/statistics')}>
        {(statistics) => (
          <StatisticsReport statistics={statistics} csv={routeUrl('GET /desk/statistics.csv')} />
        )}
      </Loaded>
    </div>
  );
}
