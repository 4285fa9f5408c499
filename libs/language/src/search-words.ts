import { compact } from './fold';

/** A word of a text, folded, and where it stands in the text as written. */
export interface LocatedWord {
  word: string;
  start: number;
  end: number;
}

/** Runs of the scripts that put no spaces between words. */
const UNSPACED =
  /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+)/u;
/** Far quicker to test, and false for most words. */
const MAY_BE_UNSPACED = /[\u0e00-\uffff]/;
const LONGEST_WORD = 100;

const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
const INITIAL = String.raw`[[\p{Lu}\p{Ll}\p{sc=Arabic}]&&\p{L}]\p{M}*`;
const STOPPED_ACRONYM = String.raw`${INITIAL}(?:(?:\.${INITIAL}(?!${LETTER}))+|(?:\. ${INITIAL}(?=\.(?!${INITIAL}\.)))+)`;
/** In Ukrainian, Belarusian and Hebrew these signs are part of the spelling. The zero-width space is a space. */
const INSIDE_WORD = String.raw`[\p{Cf}--\u200b]+|['’](?=\p{sc=Cyrillic})(?<=\p{sc=Cyrillic}\p{M}*.)|['’"”׳״](?=\p{sc=Hebrew})(?<=\p{sc=Hebrew}.)`;
const WRITTEN_WORD = new RegExp(`${STOPPED_ACRONYM}|${LETTER}+(?:(?:${INSIDE_WORD})${LETTER}+)*`, 'gv');
const PLAIN_WORD = /^[a-zA-Z0-9]+$/;

/** A character with what combines with it: marks, half-width voicing signs, Hangul vowels and finals. */
const CHARACTER = /.[\p{M}\uff9e\uff9f\u1160-\u11ff]*/gsu;

/** Arabic and Persian digits, Hebrew final letters and katakana. */
const VARIANT = /[٠-٩۰-۹ךםןףץァ-ヶ]/g;

function usualForm(variant: string): string {
  const code = variant.charCodeAt(0);
  if (variant >= 'ァ') return String.fromCharCode(code - 0x60);
  return variant >= '٠' ? String(code % 16) : String.fromCharCode(code + 1);
}

/** The letters and digits of a text as a search compares them. */
export function searchLetters(text: string): string {
  return compact(text).replace(VARIANT, usualForm);
}

/** Whether a word from `searchWords` is one or two characters of a script without spaces. */
export function isUnspaced(word: string): boolean {
  return word >= '\u0e00' && UNSPACED.test(word);
}

function shortened(word: string): string {
  return word.length > LONGEST_WORD ? [...word].slice(0, LONGEST_WORD).join('') : word;
}

/** Gives each character with the next, and the last alone, so that any part of a run can be found. */
function splitUnspaced(written: string, letters: string, offset: number): LocatedWord[] {
  const sources = [...written.matchAll(CHARACTER)].flatMap(({ 0: character, index }) => {
    const length =
      character.length === 1 && written.length === letters.length ? 1 : searchLetters(character).length;
    return Array.from({ length }, () => ({ start: index, end: index + character.length }));
  });
  const locate = (word: string, at: number): LocatedWord => ({
    word: shortened(word),
    start: offset + (sources[at]?.start ?? 0),
    end: offset + (sources[at + word.length - 1]?.end ?? written.length),
  });
  let position = 0;
  return letters.split(UNSPACED).flatMap((part, index) =>
    (index % 2 === 1 ? [...part] : [part].filter(Boolean)).map((piece, at, pieces) => {
      position += piece.length;
      return locate(piece + (pieces[at + 1] ?? ''), position - piece.length);
    }),
  );
}

/** Up to the end of the Arabic block, a letter folds alike wherever it stands. Folding is most of the cost of indexing. */
const SIMPLE_LETTERS = Array.from({ length: 0x700 }, (_, code) => searchLetters(String.fromCharCode(code)));

function lettersOfWord(written: string): string {
  if (PLAIN_WORD.test(written)) return written.toLowerCase();
  const codes: number[] = [];
  for (let at = 0; at < written.length; at++) {
    const letters = SIMPLE_LETTERS[written.charCodeAt(at)];
    if (letters === undefined || at > LONGEST_WORD) return searchLetters(written);
    for (let next = 0; next < letters.length; next++) codes.push(letters.charCodeAt(next));
  }
  return String.fromCharCode(...codes);
}

export function locateWords(text: string): LocatedWord[] {
  const words: LocatedWord[] = [];
  WRITTEN_WORD.lastIndex = 0;
  for (let match; (match = WRITTEN_WORD.exec(text));) {
    const start = match.index;
    const letters = lettersOfWord(match[0]);
    if (MAY_BE_UNSPACED.test(letters) && UNSPACED.test(letters))
      for (const word of splitUnspaced(match[0], letters, start)) words.push(word);
    else if (letters) words.push({ word: shortened(letters), start, end: WRITTEN_WORD.lastIndex });
  }
  return words;
}

/** The words under which a text is indexed, and into which a query is split. Only letters, marks and digits. */
export function searchWords(text: string): string[] {
  return locateWords(text).map(({ word }) => word);
}
