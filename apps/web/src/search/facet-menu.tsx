import { fold, remembering } from '@metroon/language';
import type { Facet, InstitutionList } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { FilterMenu } from './filter-menu';
import { listOf } from './search-state';
import { useSearch } from './use-search';

/** A longer list gets a box to narrow it. */
const SHORT_LIST = 10;
/** A page has hundreds of counts, too many to format through i18next. */
const numberFormat = remembering((lang) => new Intl.NumberFormat(lang));

export function FacetMenu({
  name,
  values,
}: {
  name: keyof InstitutionList['facets'];
  values: Facet;
}): ReactElement | null {
  const { t, i18n } = useTranslation();
  const { state, change } = useSearch();
  const [narrowing, setNarrowing] = useState('');
  const chosen = listOf(state, name);

  const toggle = (value: string): void =>
    change({
      [name]: chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value],
    });

  if (values.length === 0) return null;
  const narrows = values.length > SHORT_LIST;
  return (
    <FilterMenu title={t(`facets.${name}`)} chosen={chosen.length > 0}>
      {narrows && (
        <input
          type="text"
          className="needs-scripts"
          aria-label={t('facets.narrow')}
          placeholder={t('facets.narrow')}
          value={narrowing}
          onChange={({ target }) => setNarrowing(target.value)}
        />
      )}
      <div className="facet-values">
        {values
          .filter(({ label }) => !narrows || fold(label.text).includes(fold(narrowing)))
          .map(({ value, label, count }) => (
            <label key={value}>
              <input
                type="checkbox"
                name={name}
                value={value}
                checked={chosen.includes(value)}
                onChange={() => toggle(value)}
              />
              <Shown text={label} />{' '}
              <span className="count" suppressHydrationWarning>
                {numberFormat(i18n.language).format(count)}
              </span>
            </label>
          ))}
      </div>
      <button type="submit" className="button without-scripts">
        {t('search.submit')}
      </button>
    </FilterMenu>
  );
}
