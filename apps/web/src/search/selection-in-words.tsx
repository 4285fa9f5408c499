import type { InstitutionList } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { useFilterChips } from './filter-chips';

/** What the page's search selects, for a reader who has neither its form nor its map. */
export function SelectionInWords({
  facets,
  didYouMean,
}: Pick<InstitutionList, 'facets' | 'didYouMean'>): ReactElement {
  const { t } = useTranslation();
  const state = new URLSearchParams(usePage().query);
  const near = state.get('near');
  const km = state.get('radiusKm');
  if (near && !state.get('place')) state.set('place', `\u2066${near}\u2069`);
  const words = didYouMean ?? state.get('q')?.trim();
  const filters = useFilterChips(state, facets, []).flatMap(({ key, label }) =>
    key === 'near' && km ? [label, t('near.within', { km })] : [label],
  );
  const parts = words
    ? [
        <q>
          <bdi>{words}</bdi>
        </q>,
        ...filters,
      ]
    : filters;
  return <Joined parts={parts.length > 0 ? parts : [t('print.everything')]} />;
}
