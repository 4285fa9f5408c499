import type { UseQueryResult } from '@tanstack/react-query';
import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Correction } from '../page/correction';
import { SearchLink } from './search-link';
import { ShareResults } from './share-results';
import { useSearch } from './use-search';

interface Props<Item> {
  list: UseQueryResult<{ total: number; items: Item[]; next: string | null; didYouMean?: string }>;
  /** Shown if the list is empty. */
  nothing: ReactNode;
  heading(total: number): string;
  item(item: Item): ReactNode;
  /** Beside the heading, and below it. */
  control?: ReactNode;
  note?: ReactNode;
}

/** The list grows by a step at a time up to the API's limit, and then goes on to another page. */
const STEP = 20;
const LONGEST_LIST = 200;

export function ResultList<Item extends { id: string }>({
  list,
  nothing,
  heading,
  item,
  control,
  note,
}: Props<Item>): ReactElement {
  const { t } = useTranslation();
  const { state } = useSearch();
  const top = useRef<HTMLHeadingElement>(null);
  const toTop = (): void => top.current?.focus();
  if (list.isError) {
    return (
      <div role="alert" className="notice search-failure">
        <p>{t('results.failed')}</p>
        <button type="button" className="button" onClick={() => void list.refetch()}>
          {t('results.retry')}
        </button>
      </div>
    );
  }
  const { total, items = [], next } = list.data ?? {};
  return (
    <section
      className="results"
      aria-busy={list.isPlaceholderData || list.isPending}
      aria-labelledby="result-count"
    >
      <div className="results-heading">
        <h2 id="result-count" ref={top} tabIndex={-1} aria-live="polite" suppressHydrationWarning>
          {total === undefined ? t('map.loading') : heading(total)}
        </h2>
        {control}
      </div>
      <Correction
        list={list.data}
        link={(q, label) => (
          <SearchLink changes={{ q }} onClick={toTop}>
            {label}
          </SearchLink>
        )}
      />
      {note}
      {total === 0 && nothing}
      {items.length > 0 && <ShareResults />}
      <ol>
        {items.map((one) => (
          <Fragment key={one.id}>{item(one)}</Fragment>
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
