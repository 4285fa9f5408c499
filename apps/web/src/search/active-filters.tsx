import type { InstitutionList, Link } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { useFilterChips } from './filter-chips';
import { SearchLink } from './search-link';
import { NO_FILTERS } from './search-state';
import { useSearch } from './use-search';

export function ActiveFilters({
  facets,
  scope,
}: Pick<InstitutionList, 'facets'> & { scope: Link[] }): ReactElement | null {
  const { t } = useTranslation();
  const { state } = useSearch();
  const chips = useFilterChips(state, facets, scope);
  if (chips.length === 0) return null;
  return (
    <ul className="chips" aria-label={t('filters.active')}>
      {chips.map(({ key, label, removal }) => (
        <li key={key}>
          <SearchLink className="chip" changes={removal}>
            <span className="visually-hidden">{t('filters.remove')} </span>
            {label}
            <Icon name="close" />
          </SearchLink>
        </li>
      ))}
      {chips.length > 1 && (
        <li>
          <SearchLink changes={{ ...NO_FILTERS, q: state.get('q') ?? undefined }}>
            {t('filters.clear')}
          </SearchLink>
        </li>
      )}
    </ul>
  );
}
