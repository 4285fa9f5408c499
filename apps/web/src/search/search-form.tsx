import { searchPath, type InstitutionList, type Link } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { ActiveFilters } from './active-filters';
import { FacetMenu } from './facet-menu';
import { NearControls } from './near-controls';
import { OpenMenu } from './open-menu';
import { PeriodMenu } from './period-menu';
import { SearchBox } from './search-box';
import { FACETS, TAB_FILTERS, tabOf } from './search-state';
import { useSearch } from './use-search';

/**
 * Parameters with no control in the form. They go in hidden fields, so that a submission without scripts
 * keeps them.
 */
const HIDDEN_FIELDS = ['bbox', 'near', 'place', 'radiusKm', 'placed', 'sort', 'tab', ...TAB_FILTERS];

export function SearchForm({
  facets,
  scope,
}: Pick<InstitutionList, 'facets'> & { scope: Link[] }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const { state } = useSearch();
  return (
    <form
      role="search"
      className="search-form"
      action={searchPath(lang)}
      onSubmit={(event) => event.preventDefault()}
    >
      <h1>{t('search.title')}</h1>
      <SearchBox />
      <details className="search-tips muted" suppressHydrationWarning>
        <summary>{t('search.tipsTitle')}</summary>
        <p>{t('search.tips')}</p>
      </details>
      {tabOf(state) !== 'creators' && (
        <>
          <NearControls />
          <div className="facets">
            {FACETS.map((name) => (
              <FacetMenu key={name} name={name} values={facets[name]} />
            ))}
            <OpenMenu />
            <PeriodMenu />
          </div>
        </>
      )}
      <ActiveFilters facets={facets} scope={scope} />
      {HIDDEN_FIELDS.map(
        (name) =>
          state.get(name) && <input key={name} type="hidden" name={name} value={state.get(name) ?? ''} />,
      )}
    </form>
  );
}
