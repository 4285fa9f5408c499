import { recordSql, siblingsSql, suggestionsSql } from '../baseline/queries.ts';
import type { DataSet } from '../data/data-set.ts';
import type { Random } from '../data/random.ts';
import { address } from '../product/client.ts';
import { facets, readerLanguage } from './filters.ts';
import { RESOURCES, type KnownRecords } from './known-records.ts';
import type { Case, Question } from './question.ts';
import { beginning, nameQuery, subject } from './typing.ts';

const BASELINE_TABLES = { institutions: 'institution', descriptions: 'description', authorities: 'creator' };
const PAGE = 50;

export function readingCases({ institutions, creators, fonds }: DataSet, known: KnownRecords): Case[] {
  const siblings = (fonds[0]?.size ?? 2) - 2;
  const suggestion = (random: Random): Question => {
    const { name, city, language } = random.pick(institutions);
    const meant = random.pick([name, name, city, random.pick(creators).name, subject(random, language)]);
    const q = beginning(random, meant, 2);
    return {
      path: address('/api/v1/suggest', { q, lang: readerLanguage(random) }),
      sql: suggestionsSql({ q, unfinished: true }),
    };
  };
  const record = (random: Random): Question => {
    const resource = random.pick(RESOURCES);
    return {
      path: `/api/v1/${resource}/${random.pick(known[resource])}?lang=${readerLanguage(random)}`,
      sql: recordSql(BASELINE_TABLES[resource], random.pick(institutions).index),
    };
  };
  const children = (random: Random): Question => {
    const offset = random.int(0, Math.max(0, siblings - PAGE));
    const parameters = { parent: known.wideSeries, offset, limit: PAGE, lang: readerLanguage(random) };
    return {
      path: address('/api/v1/descriptions', parameters),
      sql: siblingsSql(offset, PAGE),
      agreement: 'equal',
    };
  };
  const searchPage = (random: Random): Question => {
    const about = random.pick(institutions);
    const q = random.pick([nameQuery(random, about), subject(random, about.language), undefined]);
    return { path: address(`/${readerLanguage(random)}/`, { q, ...facets(random, about, q ? 0.1 : 0.6) }) };
  };
  const page = (label: string, weight: number, resource: (typeof RESOURCES)[number]): Case => ({
    group: 'pages',
    label: `Page: ${label}`,
    targetMs: 40,
    weight,
    ask: (random) => ({ path: `/${readerLanguage(random)}/${resource}/${random.pick(known[resource])}` }),
  });
  return [
    { group: 'suggest', label: 'Suggestions', targetMs: 15, weight: 25, ask: suggestion },
    { group: 'record', label: 'A record', targetMs: 15, weight: 6, ask: record },
    { group: 'siblings', label: `${PAGE} units of the wide series`, targetMs: 15, weight: 2, ask: children },
    page('institution', 6, 'institutions'),
    page('description', 5, 'descriptions'),
    page('creator', 1, 'authorities'),
    { group: 'pages', label: 'Page: search', targetMs: 40, weight: 3, ask: searchPage },
  ];
}
