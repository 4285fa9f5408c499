import type { AccountView, Facet, InstitutionList } from '@metroon/model';
import { codeName } from '../desk/code-names';
import { usePage } from '../page/page-context';
import { useQuery } from '@tanstack/react-query';
import { callApi } from '../desk/call-api';

export type Scope = Pick<AccountView, 'countries' | 'regions' | 'institutions'>;

interface ScopeNames {
  /** The regions in which an institution is published. */
  regions: Facet;
  country: (code: string) => string;
  region: (value: string) => string;
  of: (scope: Scope) => string[];
}

export function useScopeNames(): ScopeNames {
  const { lang } = usePage();
  // Every row of a long list asks, so this is not read afresh for each.
  const { data } = useQuery({
    queryKey: ['regions'],
    queryFn: () => callApi<InstitutionList>('GET', '/institutions?limit=1'),
  });
  const regions = data?.facets.region ?? [];
  const country = (code: string): string => codeName('region', code, lang);
  const region = (value: string): string =>
    `${regions.find((one) => one.value === value)?.label.text ?? value.slice(3)} (${country(value.slice(0, 2))})`;
  return {
    regions,
    country,
    region,
    of: (scope) => [
      ...scope.countries.map(country),
      ...scope.regions.map(region),
      ...scope.institutions.map(({ name }) => name.text),
    ],
  };
}
