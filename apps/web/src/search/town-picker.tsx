import type { TownSummary } from '@metroon/model';
import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { townsQuery } from './get-towns';

export function TownPicker({ onPick }: { onPick: (town: TownSummary) => void }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const queries = useQueryClient();
  const listId = useId();
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const [focused, setFocused] = useState(false);
  const wanted = typed.trim() !== '';
  const { data, isError } = useQuery({
    ...townsQuery(typed, lang),
    enabled: wanted,
    placeholderData: keepPreviousData,
  });
  const towns = focused && wanted ? (data?.items ?? []) : [];

  const pick = (town: TownSummary | undefined): void => {
    if (!town) return;
    setTyped('');
    onPick(town);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step || event.key === 'Enter') event.preventDefault();
    if (step && towns.length > 0) setActive((active + step + towns.length) % towns.length);
    if (event.key === 'Escape') setTyped('');
    // The list on screen may still be the one for fewer letters.
    if (event.key === 'Enter' && wanted)
      queries.fetchQuery(townsQuery(typed, lang)).then(
        ({ items }) => pick(items[active]),
        () => undefined,
      );
  };

  return (
    <div className="town-picker">
      <input
        type="text"
        role="combobox"
        autoComplete="off"
        maxLength={100}
        value={typed}
        placeholder={t('near.town')}
        aria-label={t('near.town')}
        aria-autocomplete="list"
        aria-expanded={towns.length > 0}
        aria-controls={listId}
        aria-activedescendant={towns.length > 0 ? `${listId}-${active}` : undefined}
        onChange={({ target }) => {
          setTyped(target.value);
          setActive(0);
          setFocused(true);
        }}
        onBlur={() => setFocused(false)}
        onKeyDown={onKeyDown}
      />
      <ul
        id={listId}
        role="listbox"
        className="dropdown"
        aria-label={t('near.town')}
        hidden={towns.length === 0}
      >
        {towns.map((town, index) => (
          <li
            key={index}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => pick(town)}
          >
            <bdi>{town.name}</bdi>{' '}
            <span className="muted">
              <Joined parts={[town.region && <bdi>{town.region}</bdi>, town.country]} />
            </span>
          </li>
        ))}
      </ul>
      <div role="status">
        {focused && wanted && (isError || data?.total === 0) && (
          <p className="dropdown muted">{t(isError ? 'results.failed' : 'near.noTown')}</p>
        )}
      </div>
    </div>
  );
}
