import { fold } from '@metroon/language';
import type { Facet, FacetName } from '@metroon/model';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { listOf } from './search-state';
import { useSearch } from './use-search';

/** A longer list gets a box to narrow it. */
const SHORT_LIST = 10;

export function FacetMenu({ name, values }: { name: FacetName; values: Facet }): ReactElement | null {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const [narrowing, setNarrowing] = useState('');
  const menu = useRef<HTMLDetailsElement>(null);
  const chosen = listOf(state, name);

  useEffect(() => {
    const closeOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute('open');
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, closeOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const closeOnEscape = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };
  const toggle = (value: string): void =>
    change({
      [name]: chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value],
    });

  if (values.length === 0) return null;
  const title = t(`facets.${name}`);
  const narrows = values.length > SHORT_LIST;
  return (
    <details
      ref={menu}
      name="facet"
      className={chosen.length > 0 ? 'facet facet-chosen' : 'facet'}
      onKeyDown={closeOnEscape}
      suppressHydrationWarning
    >
      <summary className="button">{title}</summary>
      <fieldset className="dropdown">
        <legend className="visually-hidden">{title}</legend>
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
                  {t('results.number', { number: count })}
                </span>
              </label>
            ))}
        </div>
        <button type="submit" className="button without-scripts">
          {t('search.submit')}
        </button>
      </fieldset>
    </details>
  );
}
