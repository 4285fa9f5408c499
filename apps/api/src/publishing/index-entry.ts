import { baseLanguage, originalOf, showText, type Text } from '@metroon/language';
import { distinct, headingOf, pinnedSites, type PublicInstitution } from '@metroon/model';
import { regionKey } from '@metroon/places';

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

/** A cursor carries the name, so only its beginning sorts. */
const SORTED_LENGTH = 150;

const sortable = (name: string): string => name.slice(0, SORTED_LENGTH).toWellFormed();

/** What a heading sorts by: in its original language, and in each that a reader may ask for. */
export function sortNames(heading: Text): Pick<IndexEntry, 'name' | 'names'> {
  const languages = Object.keys(heading.texts).flatMap((tag) => [tag, baseLanguage(tag)]);
  return {
    name: sortable(originalOf(heading).text),
    names: Object.fromEntries(languages.map((tag) => [tag, sortable(showText(heading, tag).text)])),
  };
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
