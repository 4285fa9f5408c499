import type { Language } from './languages.ts';
import { Random } from './random.ts';

/** Stands in a fifth of the descriptions, whatever their language. */
export const COMMON_WORD = 'dossier';

/** Words for each percent of the institutions that a language has: 400,000 in all. */
const WORDS_PER_WEIGHT = 4000;

const vocabularies = new Map<Language, string[]>();

/** The most frequent first. It is the same for every seed, as a language is. */
export function vocabularyOf(language: Language): string[] {
  const known = vocabularies.get(language);
  if (known) return known;
  const random = new Random(1, language.tag);
  const words = new Set(language.common);
  while (words.size < language.weight * WORDS_PER_WEIGHT) {
    const syllables = words.size < 200 ? random.int(1, 2) : random.int(2, 3);
    let word = '';
    for (let made = 0; made < (language.space ? syllables : syllables - 1); made++)
      word += random.pick(language.onsets) + random.pick(language.vowels);
    words.add(word + random.pick(language.endings));
  }
  vocabularies.set(language, [...words]);
  return vocabularyOf(language);
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function phrase(random: Random, language: Language, length: number): string {
  const vocabulary = vocabularyOf(language);
  return capital(Array.from({ length }, () => random.favour(vocabulary)).join(language.space));
}

export function prose(random: Random, language: Language, medianWords: number): string {
  const sentences = [];
  for (let left = random.around(medianWords); left > 0;) {
    const length = Math.min(left, random.int(8, 24));
    sentences.push(phrase(random, language, length) + (language.space ? '.' : '。'));
    left -= length;
  }
  return sentences.join(language.space);
}

export function properName(random: Random, language: Language): string {
  const vocabulary = vocabularyOf(language);
  return capital(vocabulary[200 + random.zipf(vocabulary.length - 200, 50)] ?? '');
}

/**
 * Words that no other word begins with, inflects to or resembles, so that any search finds exactly the
 * records that have them. The earlier ones are more frequent.
 */
const probes = (beginning: string): string[] =>
  ['bam', 'dole', 'firk', 'nuzu'].flatMap((first) =>
    ['pland', 'tromp', 'skuld', 'mizeb'].map((second) => beginning + first + second),
  );

export const INSTITUTION_PROBES = probes('vlirg');
export const DESCRIPTION_PROBES = probes('znurb');
