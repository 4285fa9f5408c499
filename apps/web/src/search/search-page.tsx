import type { InstitutionSummary, SearchContent } from '@metroon/model';
import { Suspense, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { LazyResultsMap } from './lazy-results-map';
import { Results } from './results';
import { SearchForm } from './search-form';
import { SearchLink } from './search-link';
import { queryString, searchTitle } from './search-state';
import { useInBrowser } from './use-in-browser';
import { useLists } from './use-lists';
import { SearchContext, useAddressAsSearch } from './use-search';

export function SearchPage({ initial }: { initial: SearchContent }): ReactElement {
  const { t } = useTranslation();
  const search = useAddressAsSearch();
  const { state, change } = search;
  const lists = useLists(state, initial);
  const list = lists.institutions;
  const [pointedAt, setPointedAt] = useState<InstitutionSummary>();
  const [toShow, setToShow] = useState<InstitutionSummary>();
  const inBrowser = useInBrowser();
  const view = state.get('view') === 'map' ? 'map' : 'list';
  const results = list.data ?? initial.results;

  useEffect(() => {
    document.title = searchTitle(state, t);
  }, [state, t]);

  const showOnMap = (item: InstitutionSummary): void => {
    if (matchMedia('(max-width: 56rem)').matches) change({ view: 'map' });
    // A copy, so that asking again for the same one moves the map again.
    setToShow({ ...item });
  };

  return (
    <SearchContext value={search}>
      <Frame query={queryString(state)}>
        <main id="content" className={`search view-${view}`}>
          <div className="search-column">
            <SearchForm facets={results.facets} scope={lists.fonds.data?.scope ?? []} />
            <nav className="tabs needs-scripts" aria-label={t('search.views')}>
              <SearchLink changes={{ view: undefined }} aria-current={view === 'list'}>
                {t('search.list')}
              </SearchLink>
              <SearchLink changes={{ view: 'map' }} aria-current={view === 'map'}>
                {t('search.map')}
              </SearchLink>
            </nav>
            <Results lists={lists} onPoint={setPointedAt} onShow={showOnMap} />
          </div>
          <section className="map-column needs-scripts" aria-label={t('search.map')}>
            {inBrowser && (
              <Suspense>
                <LazyResultsMap
                  results={list.isPlaceholderData ? undefined : list.data}
                  pointedAt={pointedAt}
                  toShow={toShow}
                />
              </Suspense>
            )}
          </section>
        </main>
      </Frame>
    </SearchContext>
  );
}
