import { ENTITY_TYPES } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { NothingFound } from './nothing-found';
import { AuthorityItem, DescriptionItem } from './record-items';
import { ResultItem, type MapLinks } from './result-item';
import { ResultList } from './result-list';
import { SearchLink } from './search-link';
import { NO_PLACE, tabOf, TABS } from './search-state';
import { TabLink } from './tab-link';
import type { Lists } from './use-lists';
import { useSearch } from './use-search';

function SortMenu(): ReactElement | null {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const orders = [state.get('near') && 'distance', state.get('q') && 'relevance', 'name'].filter(
    (order): order is string => !!order,
  );
  if (orders.length === 1) return null;
  const current = orders.find((order) => order === state.get('sort')) ?? orders[0];
  return (
    <select
      className="sort needs-scripts"
      aria-label={t('sort.label')}
      value={current}
      onChange={({ target }) => change({ sort: target.value, cursor: undefined })}
    >
      {orders.map((order) => (
        <option key={order} value={order}>
          {t(`sort.${order}`)}
        </option>
      ))}
    </select>
  );
}

function EntityTypeMenu(): ReactElement {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  return (
    <select
      className="sort needs-scripts"
      aria-label={t('standards:isaar.entityType')}
      value={state.get('entityType') ?? ''}
      onChange={({ target }) => change({ entityType: target.value })}
    >
      <option value="">{t('results.allTypes')}</option>
      {ENTITY_TYPES.map((type) => (
        <option key={type} value={type}>
          {t(`standards:entityTypes.${type}`)}
        </option>
      ))}
    </select>
  );
}

function Unplaced({ number }: { number: number }): ReactElement | null {
  const { t } = useTranslation();
  const { state } = useSearch();
  const hasArea = state.get('bbox') || (state.get('near') && state.get('radiusKm'));
  return hasArea && number > 0 ? (
    <p className="unplaced">
      <SearchLink changes={{ ...NO_PLACE, bbox: undefined, placed: 'false' }} suppressHydrationWarning>
        {t('results.unplaced', { number })}
      </SearchLink>
    </p>
  ) : null;
}

/** The tabs, and the list of the open one. */
export function Results({ lists, ...mapLinks }: { lists: Lists } & MapLinks): ReactElement {
  const { t } = useTranslation();
  const open = tabOf(useSearch().state);
  const nothing = <NothingFound lists={lists} />;
  return (
    <>
      <nav className="result-tabs" aria-label={t('tabs.label')}>
        {TABS.map((tab) => (
          <TabLink key={tab} tab={tab} total={lists[tab].data?.total} aria-current={tab === open} />
        ))}
      </nav>
      {open === 'institutions' && (
        <ResultList
          list={lists.institutions}
          nothing={nothing}
          heading={(count) => t('results.total', { count })}
          item={(item) => <ResultItem item={item} {...mapLinks} />}
          control={<SortMenu />}
          note={<Unplaced number={lists.institutions.data?.unplaced ?? 0} />}
        />
      )}
      {open === 'fonds' && (
        <ResultList
          list={lists.fonds}
          nothing={nothing}
          heading={(number) => t('results.descriptions', { number })}
          item={(item) => <DescriptionItem item={item} />}
        />
      )}
      {open === 'creators' && (
        <ResultList
          list={lists.creators}
          nothing={nothing}
          heading={(number) => t('results.creators', { number })}
          item={(item) => <AuthorityItem item={item} />}
          control={<EntityTypeMenu />}
        />
      )}
    </>
  );
}
