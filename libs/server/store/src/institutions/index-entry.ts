import { originalOf, type Text } from '@metroon/language';
import { distinct, headingOf, pinnedSites, type PublicInstitution } from '@metroon/model';
import { regionKey } from '@metroon/places';
import { sortNames } from '../paging/sort-names';

/** A row of `institution_index`: what SQL can select and sort by. */
export interface IndexEntry {
  id: string;
  name: string;
  names: Record<string, string>;
  countries: string[];
  regions: string[];
  types: string[];
  related_ids: string[];
  placed: boolean;
}

export function countriesOf(record: PublicInstitution): string[] {
  return distinct(
    [record.country, ...record.sites.map(({ country }) => country)].filter((code) => code !== undefined),
  );
}

/** The values of the region facet, such as `FR-oise`, with their labels. */
export function regionsOf(record: Pick<PublicInstitution, 'sites' | 'country'>): [string, Text][] {
  return record.sites.flatMap(({ region, country = record.country ?? 'ZZ' }): [string, Text][] => {
    const key = region && regionKey(originalOf(region).text).slice(0, 80).toWellFormed();
    return key ? [[`${country}-${key}`, region]] : [];
  });
}

export function indexEntry(id: string, record: PublicInstitution): IndexEntry {
  return {
    id,
    ...sortNames(headingOf(record)),
    countries: countriesOf(record),
    regions: distinct(regionsOf(record).map(([value]) => value)),
    types: distinct(record.types),
    related_ids: distinct(record.relations.flatMap(({ institutionId }) => institutionId ?? [])),
    placed: pinnedSites(record.sites).length > 0,
  };
}
