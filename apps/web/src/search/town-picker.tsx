import type { TownSummary } from '@metroon/model';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { Combobox } from './combobox';
import { optionsQuery } from './get-options';

export function TownPicker({ onPick }: { onPick: (town: TownSummary) => void }): ReactElement {
  const { t } = useTranslation();
  const queries = useQueryClient();
  const [typed, setTyped] = useState('');
  const query = optionsQuery('GET /towns', typed, usePage().lang);
  const { data, isError } = useQuery(query);
  const towns = data?.items;

  const pick = (town: TownSummary | undefined): void => {
    if (!town) return;
    setTyped('');
    onPick(town);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setTyped('');
    if (event.key !== 'Enter') return;
    event.preventDefault();
    // The list on screen may still be the one for fewer letters.
    if (query.enabled)
      queries.fetchQuery(query).then(
        ({ items }) => pick(items[0]),
        () => undefined,
      );
  };

  return (
    <div className="town-picker">
      <Combobox<TownSummary>
        type="text"
        maxLength={100}
        value={typed}
        placeholder={t('near.town')}
        aria-label={t('near.town')}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={onKeyDown}
        listLabel={t('near.town')}
        proposesFirst
        options={towns}
        notice={isError || towns?.length === 0 ? t(isError ? 'results.failed' : 'near.noTown') : undefined}
        onPick={pick}
        option={({ name, region, country }) => (
          <>
            <bdi>{name}</bdi>{' '}
            <span className="muted">
              <Joined parts={[region && <bdi>{region}</bdi>, country]} />
            </span>
          </>
        )}
      />
    </div>
  );
}
