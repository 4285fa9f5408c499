import { lazy } from 'react';

/** Leaflet needs a browser, and the rest of a page need not wait for it. */
export const LazyResultsMap = lazy(async () => ({ default: (await import('./results-map')).ResultsMap }));
