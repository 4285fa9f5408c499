import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as french } from '@orama/stemmers/french';
import { stemmer as italian } from '@orama/stemmers/italian';
import { stemmer as portuguese } from '@orama/stemmers/portuguese';
import { stemmer as spanish } from '@orama/stemmers/spanish';
import { LRUCache } from 'lru-cache';
import { languageBits } from '../../words/languages';
import type { Branch } from '../../words/sorted-words';
import type { Vocabulary } from '../../words/vocabulary';
import { alternativesTo, LONGEST_ENDING, type Endings } from '../rules/endings';

/** The stemmers that still work when accents are gone. They add verbs and derived words to the table of endings. */
const STEMMERS = Object.entries({
  'en und': english,
  fr: french,
  it: italian,
  pt: portuguese,
  es: spanish,
}).map(([langs, stemmer]) => ({
  languages: languageBits(langs),
  stems: new LRUCache<string, string>({ max: 5000, memoMethod: (word) => stemmer(word) }),
}));
const SHORTEST_STEMMED = 4;
const MOST_STEMMED = 24;

/** The words that have another ending than the typed one, given the branches that its beginnings spell. */
export function withOtherEndings(
  typed: string,
  reached: (Branch[] | undefined)[],
  vocabulary: Vocabulary,
): number[] {
  const { sorted } = vocabulary;
  const ids: number[] = [];
  const descend = (branch: Branch, endings: Endings): void => {
    const id = sorted.wordEnding(branch);
    if (id !== undefined && vocabulary.languagesOf(id) & endings.languages) ids.push(id);
    if (endings.next.size === 0) return;
    for (const step of sorted.stepsBetween(branch, 0, 0xffff)) {
      const rest = endings.next.get(sorted.lastCode(step));
      if (rest) descend(step, rest);
    }
  };
  const shortestStem = Math.max(typed.length > 6 ? 4 : 3, typed.length - LONGEST_ENDING);
  for (let stem = shortestStem; stem <= typed.length; stem++) {
    const endings = reached[stem] && alternativesTo(typed.slice(stem));
    for (const branch of reached[stem] ?? []) if (endings && branch.depth >= 3) descend(branch, endings);
  }
  return ids;
}

/** The words that the stemmer of their language reduces to the same stem as the typed one. */
export function withSameStem(typed: string, vocabulary: Vocabulary): number[] {
  if (typed.length < SHORTEST_STEMMED || !/^[a-z]+$/.test(typed)) return [];
  const near = vocabulary.beginningWith(typed.slice(0, Math.max(SHORTEST_STEMMED, typed.length - 5)));
  return STEMMERS.flatMap(({ languages, stems }) => {
    const own = near.filter(
      (id) => vocabulary.languagesOf(id) & languages && vocabulary.wordOf(id) !== typed,
    );
    if (own.length === 0) return [];
    const stem = stems.memo(typed);
    if (stem.length < SHORTEST_STEMMED) return [];
    // A stemmer may change the last letter that it leaves.
    const beginning = stem.replace(/i$/, '');
    return own
      .filter((id) => vocabulary.wordOf(id).startsWith(beginning))
      .sort((one, other) => vocabulary.usesOf(other) - vocabulary.usesOf(one))
      .slice(0, MOST_STEMMED)
      .filter((id) => stems.memo(vocabulary.wordOf(id)) === stem);
  });
}
