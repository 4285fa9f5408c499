import { originalOf, type Text } from '@metroon/language';
import { distinct, headingOf, type PublicInstitution } from '@metroon/model';
import { regionKey } from '@metroon/places';
import { sortNames } from '../paging/sort-names';

/** A row of `institution_index`: what exports, relations and the OAI-PMH sets select and sort by. */
export interface IndexEntry {
  id: string;
  name: string;
  countries: string[];
  related_ids: string[];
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
    name: sortNames(headingOf(record)).name,
    countries: countriesOf(record),
    related_ids: distinct(record.relations.flatMap(({ institutionId }) => institutionId ?? [])),
  };
}
