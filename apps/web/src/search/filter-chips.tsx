import type { InstitutionList, Link } from '@metroon/model';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDay } from '../page/open-status';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';
import { FACETS, listOf, NO_PLACE, type Changes } from './search-state';

interface Chip {
  key: string;
  label: ReactNode;
  removal: Changes;
}

/** Each filter of a search in words, with the change that takes it back. */
export function useFilterChips(
  state: URLSearchParams,
  facets: InstitutionList['facets'],
  scope: Link[],
): Chip[] {
  const { t } = useTranslation();
  const { lang } = usePage();
  const chips: Chip[] = FACETS.flatMap((name) =>
    listOf(state, name).map((value, _, chosen) => {
      const term = facets[name].find((candidate) => candidate.value === value);
      return {
        key: `${name} ${value}`,
        label: term ? <Shown text={term.label} /> : value,
        removal: { [name]: chosen.filter((other) => other !== value) },
      };
    }),
  );
  const place = state.get('place');
  if (state.get('near'))
    chips.push({ key: 'near', label: place ? t('near.place', { place }) : t('near.me'), removal: NO_PLACE });
  if (state.get('bbox')) chips.push({ key: 'bbox', label: t('filters.area'), removal: { bbox: undefined } });
  if (state.get('placed') === 'false')
    chips.push({ key: 'placed', label: t('results.notOnMap'), removal: { placed: undefined } });

  const from = state.get('from') ?? '';
  const to = state.get('to') ?? '';
  // The isolate keeps the years in their order in a right-to-left sentence.
  if (from || to)
    chips.push({
      key: 'period',
      label: t('period.chip', { years: `\u2066${from}–${to}\u2069` }),
      removal: { from: undefined, to: undefined },
    });
  const day = state.get('day');
  if (state.get('open') === 'true')
    chips.push({ key: 'open', label: t('openFilter.now'), removal: { open: undefined } });
  if (day && !Number.isNaN(Date.parse(day))) {
    const when =
      `${formatDay(day, lang, { weekday: 'long', day: 'numeric', month: 'long' })} ${state.get('time') ?? ''}`.trim();
    chips.push({
      key: 'day',
      label: <span suppressHydrationWarning>{t('openFilter.on', { when })}</span>,
      removal: { day: undefined, time: undefined },
    });
  }
  for (const name of ['institution', 'creator']) {
    const named = scope.find(({ id }) => id === state.get(name));
    if (named) chips.push({ key: name, label: <Shown text={named.name} />, removal: { [name]: undefined } });
  }
  return chips;
}
