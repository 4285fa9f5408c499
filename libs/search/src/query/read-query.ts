import { searchWords } from '@metroon/language';
import { wholeKey } from '../words/index-words';
import type { Vocabulary } from '../words/vocabulary';
import { CLOSENESS, type Clause, type Closeness, type Query, type QueryOptions } from './query';

const MOST_WORDS = 30;

/** Nothing that is typed can fail: what is not a word is a space. */
export function readQuery(typed: string, vocabulary: Vocabulary, { findCountry }: QueryOptions = {}): Query {
  const clauses = searchWords(typed)
    .slice(0, MOST_WORDS)
    .map((word): Clause => {
      const forms = new Map<number, Closeness>();
      for (const id of vocabulary.beginningWith(word))
        forms.set(id, vocabulary.wordOf(id) === word ? CLOSENESS.exact : CLOSENESS.beginning);
      const country = vocabulary.idOf(findCountry?.(word) ?? '');
      if (country !== undefined) forms.set(country, CLOSENESS.related);
      return { typed: word, forms };
    });
  return { typed, clauses, phrases: [], wholes: [wholeKey(typed)].filter(Boolean) };
}
