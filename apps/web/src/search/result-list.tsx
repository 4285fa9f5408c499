import type { InstitutionList } from '@metroon/model';
import { useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { NothingFound } from './nothing-found';
import { ResultItem, type MapLinks } from './result-item';
import { SearchLink } from './search-link';
import { NO_PLACE } from './search-state';
import { useSearch } from './use-search';

/** The list grows by a step at a time up to the API's limit, and then goes on to another page. */
const [STEP, LONGEST_LIST] = [20, 200];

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

export function ResultList({
  results,
  busy,
  ...mapLinks
}: { results: InstitutionList; busy: boolean } & MapLinks): ReactElement {
  const { t } = useTranslation();
  const { state } = useSearch();
  const heading = useRef<HTMLHeadingElement>(null);
  const { total, items, next, unplaced } = results;
  const hasArea = Boolean(state.get('bbox') || (state.get('near') && state.get('radiusKm')));
  const toTop = (): void => heading.current?.focus();
  return (
    <section className="results" aria-busy={busy} aria-labelledby="result-count">
      <div className="results-heading">
        <h2 id="result-count" ref={heading} tabIndex={-1} aria-live="polite" suppressHydrationWarning>
          {t('results.total', { count: total })}
        </h2>
        <SortMenu />
      </div>
      {hasArea && unplaced > 0 && (
        <p className="unplaced">
          <SearchLink changes={{ ...NO_PLACE, bbox: undefined, placed: 'false' }} suppressHydrationWarning>
            {t('results.unplaced', { number: unplaced })}
          </SearchLink>
        </p>
      )}
      {total === 0 && <NothingFound />}
      <ol>
        {items.map((item) => (
          <ResultItem key={item.id} item={item} {...mapLinks} />
        ))}
      </ol>
      <p className="actions">
        {state.get('cursor') && (
          <SearchLink className="button" changes={{ cursor: undefined, limit: undefined }} onClick={toTop}>
            {t('results.first')}
          </SearchLink>
        )}
        {next && items.length < LONGEST_LIST && (
          <SearchLink
            className="button"
            changes={{ limit: String(Math.min(LONGEST_LIST, items.length + STEP)) }}
          >
            {t('results.more')}
          </SearchLink>
        )}
        {next && items.length >= LONGEST_LIST && (
          <SearchLink className="button" changes={{ cursor: next, limit: undefined }} onClick={toTop}>
            {t('results.next')}
          </SearchLink>
        )}
      </p>
    </section>
  );
}
