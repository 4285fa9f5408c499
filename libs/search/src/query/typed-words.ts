import { isUnspaced, locateWords, type LocatedWord } from '@metroon/language';

export interface TypedWord extends LocatedWord {
  /** Which pair of quotation marks it stands in. */
  phrase?: number;
}

const LONGEST_QUERY = 500;
const MOST_WORDS = 30;

/** Any mark closes any other, as languages disagree on which way they face. Single marks count only around words. */
const QUOTED =
  /["“”„‟«»‹›「『《〝＂][^"“”„‟«»‹›」』》〞〟＂]*["“”„‟«»‹›」』》〞〟＂]|(?<!\S)[‘‚'][^‘’']+[‘’'](?!\S)/g;
const HEBREW_ACRONYM = /(?<=\p{sc=Hebrew})["”](?=\p{sc=Hebrew})/gu;

export function typedWords(typed: string): TypedWord[] {
  const text = typed.slice(0, LONGEST_QUERY).replace(HEBREW_ACRONYM, '״');
  const quotes = [...text.matchAll(QUOTED)];
  const words = locateWords(text).map((word): TypedWord => {
    const phrase = quotes.findIndex(
      ({ 0: { length }, index }) => word.start > index && word.end < index + length,
    );
    return phrase < 0 ? word : { ...word, phrase };
  });
  // The last character of a run is in the pair before it. Only the rest of a phrase needs it, to follow on.
  const needed = ({ word, end, phrase }: TypedWord, at: number): boolean =>
    !(isUnspaced(word) && [...word].length === 1 && words[at - 1]?.end === end) ||
    (phrase !== undefined && words[at + 1]?.phrase === phrase);
  return words.filter(needed).slice(0, MOST_WORDS);
}
