import { lazy, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ResultsMap } from './results-map';

/** Shown when the map's script failed to load. Browsers retry a failed script only after a reload. */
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
