import { foldedWords } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { distinct } from '@metroon/model';
import { townKey } from '@metroon/places';

/** What a name says, however it is phrased. */
export interface NameWording {
  /** The words for its kind of body, sorted. All the words for "run by the town" count as one. */
  kinds: string[];
  /** The other words, in their order: Miami University is not the University of Miami. */
  core: string[];
}

/** Equal for "Municipal Archives of Ely" and "City of Ely - Archives Service". */
export function wordingOfName(name: string, lexicon: Lexicon): NameWording {
  const {
    municipal,
    kind = [],
    distinctive = [],
  } = Object.groupBy(foldedWords(name), (word) => lexicon.roleInName(word));
  return {
    kinds: distinct([...kind, ...(municipal ? ['municipal'] : [])], String).sort(),
    core: distinct(distinctive.map(townKey), String),
  };
}

/** Undefined for a name such as "Municipal Archives", which could be any town's. */
export function wordingKey(name: string, lexicon: Lexicon): string | undefined {
  const { kinds, core } = wordingOfName(name, lexicon);
  return core.length > 0 ? `${kinds.join(' ')}/${core.join('')}` : undefined;
}
