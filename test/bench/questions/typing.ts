import type { Institution } from '../data/institutions.ts';
import type { Language } from '../data/languages.ts';
import type { Random } from '../data/random.ts';
import { vocabularyOf } from '../data/words.ts';

/** The first words of each vocabulary are articles and prepositions, which nobody looks for. */
const FUNCTION_WORDS = 10;

const ROMANISED = new Map(
  (
    'αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo ' +
    'аa бb вv гg дd еe жzh зz иi јj кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya џdzh љlj њnj'
  )
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

export const romanised = (text: string): string =>
  text
    .toLowerCase()
    .replace(/ο[υύ]/g, 'ou')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/./gu, (letter) => ROMANISED.get(letter) ?? letter);

export const wordsOf = (text: string): string[] => text.match(/\p{L}{4,}/gu) ?? [text];

/** As frequent in queries as in the texts. */
export function subject(random: Random, language: Language): string {
  const vocabulary = vocabularyOf(language);
  return vocabulary[FUNCTION_WORDS + random.zipf(vocabulary.length - FUNCTION_WORDS, FUNCTION_WORDS)] ?? '';
}

/** The whole name, the town, or two words of the name. */
export function nameQuery(random: Random, { name, city }: Institution): string {
  const words = wordsOf(name);
  return random.pick([name, city, [...new Set([words[0], words.at(-1)])].join(' ')]);
}

/** The word for the kind of archive, such as "Archives" or "Stadtarchiv". */
export const genericWord = (random: Random, { names }: Language): string =>
  random.pick(wordsOf(random.pick(names).replace(/[@#]/g, '')));

/** Up to three words, the last cut short. */
export function beginning(random: Random, text: string, shortest: number): string {
  const words = wordsOf(text).slice(0, random.int(1, 3));
  const last = words.pop() ?? '';
  return [...words, last.slice(0, random.int(shortest, Math.max(shortest, last.length - 1)))].join(' ');
}

/** Drops, doubles or swaps a letter of the longest word. */
export function mistyped(random: Random, text: string): string {
  const word = wordsOf(text).reduce((longest, one) => (one.length > longest.length ? one : longest));
  const at = random.int(1, Math.max(1, word.length - 2));
  const [first, second] = [word.charAt(at), word.charAt(at + 1)];
  const slip = random.pick([second, first + first + second, second + first]);
  return text.replace(word, word.slice(0, at) + slip + word.slice(at + 2));
}
