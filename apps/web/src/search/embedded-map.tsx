import { searchPath, type InstitutionList } from '@metroon/model';
import { Suspense, useCallback, useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Named } from '../page/unit-line';
import { EmbedFrame } from '../share/embed-frame';
import { LazyResultsMap } from './lazy-results-map';
import { addressWith, withChanges } from './search-state';
import { useInBrowser } from './use-in-browser';
import { SearchContext, type Search } from './use-search';

/** A frame shares its history with the page around it, so this search stays out of the address. */
function useFramedSearch(): Search {
  const { lang, query } = usePage();
  const [state, setState] = useState(() => new URLSearchParams(query));
  const change = useCallback<Search['change']>((changes) => setState((now) => withChanges(now, changes)), []);
  return useMemo(
    () => ({
      state,
      change,
      framed: true,
      hrefWith: (changes) => addressWith(searchPath(lang), withChanges(state, changes)),
    }),
    [state, change, lang],
  );
}

/** The map of a search, for another site. Without scripts it lists the first results. */
export function EmbeddedMap({ results }: { results: InstitutionList }): ReactElement {
  const { t } = useTranslation();
  const search = useFramedSearch();
  const inBrowser = useInBrowser();
  return (
    <SearchContext value={search}>
      <EmbedFrame source={search.hrefWith({})}>
        <h1 className="visually-hidden">{t('share.mapTitle')}</h1>
        <div className="map-column needs-scripts">
          {inBrowser && (
            <Suspense>
              <LazyResultsMap results={results} />
            </Suspense>
          )}
        </div>
        <div className="embed-text without-scripts">
          <p suppressHydrationWarning>{t('results.total', { count: results.total })}</p>
          <ul className="unit-list">
            {results.items.map((item) => (
              <li key={item.id}>
                <Named to={item} />
              </li>
            ))}
          </ul>
        </div>
      </EmbedFrame>
    </SearchContext>
  );
}
