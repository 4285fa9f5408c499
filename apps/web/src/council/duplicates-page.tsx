import { MERGEABLE_KINDS, type DuplicateView, type MergeableKind } from '@metroon/model';
import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'wouter';
import { Loaded } from '../desk/controls';
import { Pager } from '../desk/pager';
import { useApi } from '../desk/use-api';
import { Joined, Shown } from '../page/shown';
import { DistinctPairs } from './distinct-pairs';
import { PairPicker } from './pair-picker';
import { RecentMerges } from './recent-merges';

function LikelyPair({
  kind,
  pair: { records, signs },
}: {
  kind: MergeableKind;
  pair: DuplicateView;
}): ReactElement {
  const { t } = useTranslation('council');
  return (
    <li className="panel likely-pair">
      {records.map(({ id, name, identifier, detail }) => (
        <p key={id}>
          <Shown text={name} />
          <small className="muted">
            <Joined parts={[<bdi key="identifier">{identifier}</bdi>, detail && <Shown text={detail} />]} />
          </small>
        </p>
      ))}
      <p className="tags">
        {signs.map((sign) => (
          <span key={sign} className="tag">
            {t(`signs.${sign}`)}
          </span>
        ))}
      </p>
      <p>
        <Link className="button" href={`/duplicates/${kind}/${records.map(({ id }) => id).join('/')}`}>
          {t('duplicates.compare')}
        </Link>
      </p>
    </li>
  );
}

export function DuplicatesPage(): ReactElement {
  const { t } = useTranslation('council');
  const [query] = useSearchParams();
  const kind = MERGEABLE_KINDS.find((one) => one === query.get('kind')) ?? 'institution';
  const cursor = Number(query.get('cursor')) || 0;
  const pairs = useApi('GET /desk/duplicates', { query: { kind, cursor } });
  const { data, dataUpdatedAt, refetch } = pairs;
  const isSearching = !!data?.unchecked;
  // The server checks only some records for each request, so ask again until none is unchecked.
  useEffect(() => {
    if (isSearching) void refetch({ cancelRefetch: false });
  }, [isSearching, dataUpdatedAt, refetch]);
  return (
    <div className="stack">
      <h1>{t('duplicates.title')}</h1>
      <p className="actions">
        {MERGEABLE_KINDS.map((one) => (
          <Link
            key={one}
            className={one === kind ? 'button primary' : 'button'}
            aria-current={one === kind}
            href={`/duplicates?kind=${one}`}
          >
            {t(one === 'institution' ? 'totals.institutions' : 'duplicates.creators')}
          </Link>
        ))}
      </p>
      <PairPicker key={kind} kind={kind} />
      <RecentMerges kind={kind} />
      <DistinctPairs key={`distinct-${kind}`} kind={kind} />
      <Loaded query={pairs}>
        {({ total, items, next, unchecked }) => (
          <>
            {unchecked > 0 && <p className="muted">{t('duplicates.searching', { number: unchecked })}</p>}
            <p role="status">
              {total > 0 ? t('duplicates.found', { number: total }) : unchecked === 0 && t('duplicates.none')}
            </p>
            <ul className="stack">
              {items.map((pair) => (
                <LikelyPair key={pair.records.map(({ id }) => id).join()} kind={kind} pair={pair} />
              ))}
            </ul>
            <Pager next={next} />
          </>
        )}
      </Loaded>
    </div>
  );
}
