import { MERGEABLE_KINDS, type DuplicateView, type ItemList, type MergeableKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'wouter';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import { Joined, Shown } from '../page/shown';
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
  const pairs = useApi<ItemList<DuplicateView>>(
    `/desk/duplicates?kind=${kind}&cursor=${Number(query.get('cursor')) || 0}`,
  );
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
      <RecentMerges kind={kind} />
      <Loaded query={pairs}>
        {({ total, items, next }) => (
          <>
            <p role="status">{total > 0 ? t('duplicates.found', { number: total }) : t('duplicates.none')}</p>
            <ul className="stack">
              {items.map((pair) => (
                <LikelyPair key={pair.records.map(({ id }) => id).join()} kind={kind} pair={pair} />
              ))}
            </ul>
            {next && <Link href={`/duplicates?kind=${kind}&cursor=${next}`}>{t('duplicates.next')}</Link>}
          </>
        )}
      </Loaded>
    </div>
  );
}
