import { foldedWords } from './fold';

/** Runs of the scripts that put no spaces between words. */
const UNSPACED =
  /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+)/u;
const LONGEST_WORD = 100;

/** Each character with the next, and the last alone, so that any part of the run can be found. */
function pairs(run: string): string[] {
  return [...run].map((character, index, all) => character + (all[index + 1] ?? ''));
}

/** The words under which a text is indexed, and into which a query is split. Only letters, marks and digits. */
export function searchWords(text: string): string[] {
  return foldedWords(text).flatMap((word) =>
    word.split(UNSPACED).flatMap((part, index) => {
      if (index % 2 === 1) return pairs(part);
      return part ? [[...part].slice(0, LONGEST_WORD).join('')] : [];
    }),
  );
}
