import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { usePage } from '../page/page-context';
import { Combobox } from './combobox';
import { optionsQuery } from './get-options';
import { Suggestion } from './suggestion';
import { useSearch } from './use-search';

const TYPING_PAUSE_MS = 250;

export function SearchBox(): ReactElement {
  const { t } = useTranslation();
  const { state, change } = useSearch();
  const asked = state.get('q') ?? '';
  const [initial] = useState(asked);
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<number>(undefined);
  /**
   * The query that typing last put in the address. Further typing replaces it, so that Back does not step
   * through every keystroke.
   */
  const typed = useRef<string>(undefined);
  const shown = useRef(asked);
  const [words, setWords] = useState('');
  const suggestions = useQuery(optionsQuery('GET /suggest', words, usePage().lang));

  useEffect(() => {
    if (input.current && asked !== shown.current && asked !== typed.current) input.current.value = asked;
    if (asked !== typed.current) typed.current = undefined;
    shown.current = asked;
  }, [asked]);

  const search = (finished: boolean): void => {
    clearTimeout(timer.current);
    const q = input.current?.value.trim() ?? '';
    if (q !== shown.current) change({ q }, typed.current === undefined ? 'push' : 'replace');
    typed.current = finished ? undefined : q;
  };

  return (
    <div className="search-box">
      <Combobox
        ref={input}
        type="search"
        name="q"
        dir="auto"
        maxLength={200}
        defaultValue={initial}
        aria-label={t('search.label')}
        placeholder={t('search.placeholder')}
        onChange={({ target }) => {
          setWords(target.value);
          clearTimeout(timer.current);
          timer.current = window.setTimeout(() => search(false), TYPING_PAUSE_MS);
        }}
        onFocus={({ target }) => setWords(target.value)}
        onBlur={() => search(true)}
        listLabel={t('suggestions.label')}
        options={suggestions.data?.items}
        option={(item) => <Suggestion item={item} />}
        onPick={({ url }) => {
          search(true);
          location.assign(url);
        }}
      />
      <button type="submit" className="button primary" onClick={() => search(true)}>
        <Icon name="search" />
        <span className="wide-only">{t('search.submit')}</span>
      </button>
    </div>
  );
}
