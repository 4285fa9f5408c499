import type { QueryOf, Route } from '@metroon/model';
import type { TFunction } from 'i18next';

// The address of the page is its only state. It uses the API's own parameters, and these of its own:
// `place` names the point in `near`, `map` is zoom/latitude/longitude, `tab` the kind of result,
// `view` list or map on a phone, `tiles` the base, and `day` and `time` the two halves of `openOn`.

export type Changes = Record<string, string | string[] | undefined>;

type ApiParameter<R extends Route> = keyof QueryOf<R>;

export const FACETS = ['country', 'region', 'type', 'service'] as const;
export const FILTERS: string[] = [
  'q',
  ...FACETS,
  'bbox',
  'near',
  'radiusKm',
  'placed',
  'from',
  'to',
  'open',
  'day',
  'time',
] satisfies (ApiParameter<'GET /institutions'> | 'day' | 'time')[];
/** The filters of one tab alone. */
export const TAB_FILTERS: string[] = ['institution', 'creator', 'entityType'] satisfies (
  ApiParameter<'GET /descriptions'> | ApiParameter<'GET /authorities'>
)[];
export const TABS = ['institutions', 'fonds', 'creators'] as const;

export type Tab = (typeof TABS)[number];

const PAGING = ['limit', 'cursor'];

export const NO_PLACE: Changes = { near: undefined, place: undefined, radiusKm: undefined, sort: undefined };
export const NO_FILTERS: Changes = {
  ...Object.fromEntries([...FILTERS, ...TAB_FILTERS].map((name) => [name, undefined])),
  ...NO_PLACE,
};

export function listOf(state: URLSearchParams, name: string): string[] {
  return state.getAll(name).flatMap((value) => value.split(',').filter(Boolean));
}

export function withChanges(state: URLSearchParams, changes: Changes): URLSearchParams {
  const next = new URLSearchParams(state);
  // Another search starts at its first result, with the map on what it finds.
  if (FILTERS.some((name) => name in changes))
    for (const name of ['limit', 'cursor', 'map']) next.delete(name);
  if (['tab', ...TAB_FILTERS].some((name) => name in changes))
    for (const name of ['limit', 'cursor']) next.delete(name);
  for (const [name, value = ''] of Object.entries(changes)) {
    const text = [value].flat().join(',');
    if (text) next.set(name, text);
    else next.delete(name);
  }
  return next;
}

/** Commas and slashes are left as they are, for an address that people can read. */
export function queryString(state: URLSearchParams): string {
  return state.toString().replaceAll('%2C', ',').replaceAll('%2F', '/');
}

/** An address with the search, or with only some of its parameters. */
export function addressWith(path: string, state: URLSearchParams, names?: string[]): string {
  const kept = [...state].filter(([name, value]) => value !== '' && (names?.includes(name) ?? true));
  return kept.length > 0 ? `${path}?${queryString(new URLSearchParams(kept))}` : path;
}

function apiQuery(state: URLSearchParams, lang: string, names: string[]): URLSearchParams {
  const needsPlace = ([name, value]: [string, string]): boolean =>
    name === 'radiusKm' || (name === 'sort' && value === 'distance');
  const given = [...state].filter(
    (entry) => names.includes(entry[0]) && entry[1] !== '' && (state.get('near') || !needsPlace(entry)),
  );
  const openOn =
    names.includes('day') && state.get('day')
      ? [state.get('day'), state.get('time')].filter(Boolean).join('T')
      : undefined;
  return new URLSearchParams([
    ...given.filter(([name]) => name !== 'day' && name !== 'time'),
    ...(openOn ? [['openOn', openOn]] : []),
    ['lang', lang],
  ]);
}

export function tabOf(state: URLSearchParams): Tab {
  return TABS.find((tab) => tab === state.get('tab')) ?? 'institutions';
}

/** Paging belongs to the open tab. Without words, the fonds tab lists the top levels. */
export function listQuery(state: URLSearchParams, lang: string, tab: Tab): string {
  const names = {
    institutions: [...FILTERS, 'sort'],
    fonds: [...FILTERS, 'institution', 'creator'],
    creators: ['q', 'entityType'],
  }[tab];
  const query = apiQuery(state, lang, tab === tabOf(state) ? [...names, ...PAGING] : names);
  if (tab === 'fonds' && !state.get('q')) query.set('top', 'true');
  return query.toString();
}

/** Leaves out the area filter, so that the map also shows the pins around a searched area. */
export function pinsQuery(state: URLSearchParams, lang: string): string {
  return apiQuery(
    state,
    lang,
    FILTERS.filter((name) => name !== 'bbox' && name !== 'placed'),
  ).toString();
}

export function numbersIn(state: URLSearchParams, name: string, count: number): number[] | undefined {
  const numbers = state.get(name)?.split(/[,/]/).map(Number);
  return numbers?.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

export function searchTitle(state: URLSearchParams, t: TFunction): string {
  return [state.get('q'), t('search.title'), t('frame.name')].filter(Boolean).join(' – ');
}
