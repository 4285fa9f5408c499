import { compact, languageName } from '@metroon/language';
import type { Lexicon, Locales } from '@metroon/locales';
import { FACTS, REQUIREMENTS, type Facet } from '@metroon/model';
import { COUNTED_FACTS } from '@metroon/store';
const KEYS = [...FACTS, ...COUNTED_FACTS];
/** The facet offers what a visitor would ask for: that a requirement be absent, and the rest present. */
const OFFERED = KEYS.map((key) =>
  ([...REQUIREMENTS, 'minimumAge'] as string[]).includes(key) ? `no-${key}` : key,
);

/** A value however it is spelt: `step-free`, `stepFree`, or any header that a file could use for it. */
export function serviceValue(word: string, lexicon: Lexicon): string {
  const [, denial = '', name = word] = /^(no[-_])?(.*)$/is.exec(word) ?? [];
  const key = KEYS.find(
    (known) => compact(known) === compact(name) || known === lexicon.meaning('columns', name)?.code,
  );
  return key ? `${denial && 'no-'}${key}` : word;
}

export function serviceFacet(
  counts: Map<string, number>,
  chosen: string[],
  lang: string,
  locales: Locales,
): Facet {
  const translate = locales.translator(lang);
  const languages = [...counts.keys()].filter((value) => value.startsWith('staff-')).sort();
  const label = (value: string): string => {
    if (languages.includes(value))
      return translate({
        key: 'standards:facts.staff',
        values: { language: languageName(value.slice('staff-'.length), lang) },
      });
    return OFFERED.includes(value) || (KEYS as string[]).includes(value)
      ? translate({ key: `standards:facts.${value}` })
      : value;
  };
  const values = new Set([...OFFERED.filter((value) => counts.has(value)), ...languages, ...chosen]);
  return Array.from(values, (value) => ({
    value,
    label: { text: label(value), lang },
    count: counts.get(value) ?? 0,
  }));
}
