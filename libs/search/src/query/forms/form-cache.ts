import { LRUCache } from 'lru-cache';
import type { Vocabulary } from '../../words/vocabulary';
import type { Forms } from '../query';

const MOST_CACHED_FORMS = 150_000;
/** The size counted for each entry in addition to its forms. */
const ENTRY = 20;
const caches = new WeakMap<Vocabulary, LRUCache<string, { version: number; forms: Forms }>>();

/**
 * Remembers forms until the vocabulary changes. Forms that were cut down to the `most` common outlast small
 * changes, since a word that has just arrived would not be among them.
 */
export function cached(key: string, vocabulary: Vocabulary, find: () => Forms, most = Infinity): Forms {
  let cache = caches.get(vocabulary);
  if (!cache) {
    cache = new LRUCache({ maxSize: MOST_CACHED_FORMS, sizeCalculation: ({ forms }) => forms.size + ENTRY });
    caches.set(vocabulary, cache);
  }
  const known = cache.get(key);
  if (known && vocabulary.version - known.version <= (known.forms.size >= most ? vocabulary.size / 100 : 0))
    return known.forms;
  const forms = find();
  cache.set(key, { version: vocabulary.version, forms });
  return forms;
}
