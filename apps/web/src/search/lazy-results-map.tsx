import { lazy, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ResultsMap } from './results-map';

/** A browser does not ask again for a script that has failed, short of a new page. */
function MissingMap(): ReactElement {
  const { t } = useTranslation();
  return (
    <p className="notice" role="alert">
      {t('map.missing')}
    </p>
  );
}

/** Leaflet needs a browser, and the rest of a page need not wait for it, nor fail with it. */
export const LazyResultsMap = lazy<typeof ResultsMap>(async () => ({
  default: await import('./results-map').then(
    (loaded) => loaded.ResultsMap,
    () => MissingMap,
  ),
}));
