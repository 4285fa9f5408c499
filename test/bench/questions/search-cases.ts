import { creatorsSql, descriptionsSql, institutionsSql, mapSql } from '../baseline/queries.ts';
import type { DataSet } from '../data/data-set.ts';
import type { Institution } from '../data/institutions.ts';
import type { Random } from '../data/random.ts';
import { COMMON_WORD, DESCRIPTION_PROBES, INSTITUTION_PROBES } from '../data/words.ts';
import { address } from '../product/client.ts';
import { facets, mayBeHoliday, period, reader, view, worldView } from './filters.ts';
import type { Case, Filter } from './question.ts';
import { beginning, genericWord, mistyped, nameQuery, romanised, subject, wordsOf } from './typing.ts';

const SQL = {
  map: mapSql,
  institutions: institutionsSql,
  descriptions: descriptionsSql,
  authorities: creatorsSql,
};
const PROBES = new Set([...INSTITUTION_PROBES, ...DESCRIPTION_PROBES]);

/** Makes a filter, with a random institution to take its words and its place from. */
type Draw = (random: Random, about: Institution) => Filter;

function topic(random: Random, { language }: Institution): string {
  if (random.chance(0.1)) return random.pick(DESCRIPTION_PROBES);
  return Array.from({ length: random.chance(0.3) ? 2 : 1 }, () => subject(random, language)).join(' ');
}

const names: Draw = (random, about) => ({
  q: random.chance(0.1) ? random.pick(INSTITUTION_PROBES) : nameQuery(random, about),
  ...facets(random, about, 0.1),
});

const anyView: Draw = (random, about) => ({
  ...view(random, about.town, random.int(1, 14)),
  ...facets(random, about, 0.25),
});

export function searchCases({ institutions, creators }: DataSet): Case[] {
  const inOtherScripts = institutions.filter(({ language }) => ['el', 'ru', 'mk'].includes(language.tag));
  const ask =
    (route: keyof typeof SQL, draw: Draw, { baseline = true } = {}): Case['ask'] =>
    (random) => {
      const filter = { ...reader(random), ...draw(random, random.pick(institutions)) };
      const path = address(`/api/v1/${route}`, { ...filter, unfinished: undefined });
      if (!baseline) return { path };
      const agreement = !filter.q || PROBES.has(filter.q) ? 'equal' : 'superset';
      return { path, sql: SQL[route](filter), agreement: mayBeHoliday(filter) ? undefined : agreement };
    };
  const map = (label: string, weight: number, draw: Draw): Case => ({
    group: 'map',
    label: `Map: ${label}`,
    targetMs: 20,
    weight,
    ask: ask('map', draw),
  });
  const search = (label: string, weight: number, asking: Case['ask'], targetRatio?: number): Case => ({
    group: 'search',
    label: `Search: ${label}`,
    targetMs: 50,
    targetRatio,
    weight,
    ask: asking,
  });
  const holders = (label: string, weight: number, draw: Draw, targetRatio?: number): Case => ({
    group: 'holders',
    label: `Holders: ${label}`,
    targetMs: 100,
    targetRatio,
    weight,
    ask: ask('institutions', (random, about) => ({ ...facets(random, about, 0.1), ...draw(random, about) })),
  });
  const generic: Draw = (random, about) => ({
    q: genericWord(random, about.language),
    ...facets(random, about, 0.2),
  });
  const browsing: Draw = (random, about) => ({
    ...facets(random, about, 0.4),
    open: random.chance(0.3) || undefined,
    near: random.chance(0.4) ? [about.town.latitude, about.town.longitude] : undefined,
  });
  const unfinished: Draw = (random, { name }) => ({ q: beginning(random, name, 4), unfinished: true });
  const slip: Draw = (random, about) => ({ q: mistyped(random, nameQuery(random, about)) });
  const latin: Draw = (random) => ({ q: romanised(nameQuery(random, random.pick(inOtherScripts))) });
  const units: Draw = (random, about) => ({
    q: topic(random, about),
    ...(random.chance(0.3) && period(random)),
  });
  const people: Draw = (random) => ({
    q: wordsOf(random.pick(creators).name).slice(-random.int(1, 2)).join(' '),
  });
  return [
    { ...map('world view', 3, worldView), targetRatio: 3 },
    map('any view and filters', 14, anyView),
    map('open now', 3, (random, about) => ({ ...anyView(random, about), open: true })),
    map('with words', 5, (random, about) => ({
      ...view(random, about.town, random.int(1, 8)),
      q: random.pick([nameQuery(random, about), topic(random, about), genericWord(random, about.language)]),
    })),
    search('names and towns', 8, ask('institutions', names), 1),
    search('generic words such as "Archives"', 2, ask('institutions', generic), 1),
    search('beginnings of words', 2, ask('institutions', unfinished), 1),
    search('typing errors', 1, ask('institutions', slip, { baseline: false })),
    search('romanised Greek and Cyrillic', 1, ask('institutions', latin, { baseline: false })),
    search('filters and distance, no words', 3, ask('institutions', browsing), 1),
    search('descriptions', 4, ask('descriptions', units), 1),
    search('creators', 1, ask('authorities', people), 1),
    holders('any words', 4, (random, about) => ({ q: topic(random, about) })),
    holders('a word in a fifth of the descriptions', 0.5, () => ({ q: COMMON_WORD }), 10),
    holders('that word, in varied periods', 0.5, (random) => ({ q: COMMON_WORD, ...period(random) }), 10),
  ];
}
