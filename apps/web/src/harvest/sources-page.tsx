import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'wouter';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import { RunSummary } from './run-summary';
import { SourceForm } from './source-form';
import { useWhileRunning } from './use-while-running';

export function SourcesPage(): ReactElement {
  const { t } = useTranslation('harvest');
  const [, navigate] = useLocation();
  const sources = useApi('GET /desk/sources');
  useWhileRunning(sources.data?.items ?? [], sources.refetch);
  return (
    <div className="stack upkeep desk-column-wide">
      <h1>{t('title')}</h1>
      <p>{t('lead')}</p>
      <Loaded query={sources}>
        {({ items }) => (
          <ul className="upkeep-list" hidden={items.length === 0}>
            {items.map(({ id, name, url, apiKeyLost, runs: [latest] }) => (
              <li key={id} className="stack">
                <div className="upkeep-line">
                  <h2>
                    <Link href={`/sources/${id}`}>
                      <bdi>{name}</bdi>
                    </Link>
                  </h2>
                  <bdi className="muted">{url}</bdi>
                </div>
                {apiKeyLost ? (
                  <p className="failure">{t('errors.keyLost')}</p>
                ) : (
                  latest && <RunSummary run={latest} />
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <div className="desk-column">
        <SourceForm onSaved={({ id }) => navigate(`/sources/${id}`)} />
      </div>
    </div>
  );
}
