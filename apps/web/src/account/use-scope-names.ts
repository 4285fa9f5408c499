import { codeName } from '@metroon/language';
import { distinct, type AccountView, type Facet } from '@metroon/model';
import { useQueries } from '@tanstack/react-query';
import { callApi } from '../desk/call-api';
import { usePage } from '../page/page-context';

export type Scope = Pick<AccountView, 'countries' | 'regions' | 'institutions'>;

interface ScopeNames {
  country: (code: string) => string;
  region: (value: string) => string;
  of: (scope: Scope) => string[];
}

const countryOf = (region: string): string => region.slice(0, 2);

/** The regions of some countries in which an institution is published. */
export function useRegions(countries: string[]): Facet {
  return useQueries({
    queries: distinct(countries).map((country) => ({
      queryKey: ['regions', country],
      queryFn: () => callApi('GET /institutions', { query: { limit: 1, country } }),
    })),
  }).flatMap(({ data }) => data?.facets.region ?? []);
}

export function useScopeNames(scopes: Scope[]): ScopeNames {
  const { lang } = usePage();
  const known = useRegions(scopes.flatMap(({ regions }) => regions.map(countryOf)));
  const country = (code: string): string => codeName('region', code, lang);
  const region = (value: string): string =>
    `${known.find((one) => one.value === value)?.label.text ?? value.slice(3)} (${country(countryOf(value))})`;
  return {
    country,
    region,
    of: (scope) => [
      ...scope.countries.map(country),
      ...scope.regions.map(region),
      ...scope.institutions.map(({ name }) => name.text),
    ],
  };
}
