import { deskPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { SearchLink } from './search-link';
import { FILTERS, NO_FILTERS, TAB_FILTERS, tabOf, TABS } from './search-state';
import { TabLink } from './tab-link';
import type { Lists } from './use-lists';
import { useSearch } from './use-search';

export function NothingFound({ lists }: { lists: Lists }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const { state } = useSearch();
  const q = state.get('q') || undefined;
  const filtered = [...FILTERS, ...TAB_FILTERS].some((name) => name !== 'q' && state.get(name));
  if (!q && !filtered)
    return tabOf(state) === 'institutions' ? <p className="notice">{t('results.emptyDirectory')}</p> : <></>;
  // Without scripts the other tabs are not counted, so they may have something.
  const others = q ? TABS.filter((tab) => tab !== tabOf(state) && lists[tab].data?.total !== 0) : [];
  const foundElsewhere = others.some((tab) => lists[tab].data);
  return (
    <div className="notice">
      {!foundElsewhere && <p>{t(q ? 'results.noneForWords' : 'results.noneForFilters')}</p>}
      {others.length > 0 && (
        <>
          <p>{t(foundElsewhere ? 'results.foundElsewhere' : 'results.tryElsewhere')}</p>
          <p className="actions">
            {others.map((tab) => (
              <TabLink key={tab} className="button primary" tab={tab} total={lists[tab].data?.total} />
            ))}
          </p>
        </>
      )}
      <p className="actions">
        {state.get('near') && state.get('radiusKm') && (
          <SearchLink className="button" changes={{ radiusKm: undefined }}>
            {t('results.showNearest')}
          </SearchLink>
        )}
        {q && filtered && (
          <SearchLink className="button" changes={{ ...NO_FILTERS, q }}>
            {t('filters.clear')}
          </SearchLink>
        )}
        <SearchLink className="button" changes={NO_FILTERS}>
          {t('results.showAll')}
        </SearchLink>
      </p>
      <a className="muted needs-scripts" href={deskPath(lang, '/suggest')} rel="nofollow">
        {t('contribute.missing')}
      </a>
    </div>
  );
}
