import { compact, showText, type ShownText } from '@metroon/language';
import { mainSite, type DirectoryTown, type Term } from '@metroon/model';
import { countryTerm } from '@metroon/store';
import type { Whereabouts } from './printed-directory.repository';

/** An institution under its headings. Those under one heading share its object. */
export interface DirectoryItem {
  id: string;
  country: Term | null;
  town: Omit<DirectoryTown, 'entries'>;
}

interface Group<Item> {
  label: ShownText | null;
  items: Item[];
}

/** Spellings that differ in case, accents or hyphens are one heading. What has no heading comes last. */
function grouped<Item>(
  items: Item[],
  labelOf: (item: Item) => ShownText | null,
  { compare }: Intl.Collator,
): Group<Item>[] {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const label = labelOf(item);
    const key = label ? compact(label.text) || label.text : '';
    const group = groups.get(key) ?? { label, items: [] };
    groups.set(key, group);
    group.items.push(item);
  }
  return [...groups.values()].sort(({ label: a }, { label: b }) =>
    a && b ? compare(a.text, b.text) : Number(!a) - Number(!b),
  );
}

/** By the country and the town of the main site, in the reader's alphabet. Within a town the given order stays. */
export function inDirectoryOrder(institutions: Whereabouts[], lang: string): DirectoryItem[] {
  const collator = new Intl.Collator(lang, { numeric: true });
  const places = institutions.map(({ id, country, sites }) => {
    const { city, region, country: code = country } = mainSite(sites) ?? {};
    return {
      id,
      code,
      city: city ? showText(city, lang) : null,
      region: city && region ? showText(region, lang) : null,
    };
  });
  const countries = Array.from(
    Map.groupBy(places, ({ code }) => code),
    ([code, inCountry]) => ({ country: code ? countryTerm(code, lang) : null, inCountry }),
  );
  return grouped(countries, ({ country }) => country?.label ?? null, collator)
    .flatMap(({ items }) => items)
    .flatMap(({ country, inCountry }) =>
      grouped(inCountry, ({ city }) => city, collator).flatMap(({ label: name, items }) => {
        const regions = grouped(items, ({ region }) => region, collator);
        const hasNamesakes = regions.filter(({ label }) => label).length > 1;
        return (hasNamesakes ? regions : [{ label: null, items }]).flatMap((group) => {
          const town = { name, region: group.label };
          return group.items.map(({ id }) => ({ id, country, town }));
        });
      }),
    );
}
