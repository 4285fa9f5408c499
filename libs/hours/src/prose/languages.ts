import { type Lexicon, lexicons } from './lexicon';
import type { Piece } from './pieces';
import { is } from './token';

/** In letters: one short word that several languages share does not change a line's language. */
const LINE_MARGIN = 4;

const BIBLIOGRAPHIC_CODES: Record<string, string> = {
  ger: 'de',
  gre: 'el',
  dut: 'nl',
  mac: 'mk',
  mkd: 'mk',
  spa: 'es',
  por: 'pt',
};

function knownLetters(pieces: readonly Piece[], lexicon: Lexicon): number {
  let letters = 0;
  for (let index = 0; index < pieces.length;) {
    const length = lexicon.match(pieces, index)?.length ?? 0;
    for (const { text } of pieces.slice(index, index + length)) letters += text.length;
    index += length || 1;
  }
  return letters;
}

function bestKnown(pieces: readonly Piece[]): Lexicon[] {
  const all = [...lexicons().values()];
  const scores = all.map((lexicon) => knownLetters(pieces, lexicon));
  const best = Math.max(...scores);
  return all.filter((_, index) => scores[index] === best);
}

/**
 * The languages that know most of the text, or the stated one if it is among them. Taking the
 * first language that succeeds would let a wrong one skip "fermé en été" as a remark.
 */
export function likelyLanguages(pieces: readonly Piece[], lang: string): Lexicon[] {
  const code = lang.toLowerCase().slice(0, 3);
  const stated = lexicons().get(BIBLIOGRAPHIC_CODES[code] ?? code.slice(0, 2));
  const best = bestKnown(pieces);
  return stated && best.includes(stated) ? [stated] : best;
}

/** The importer appends its line in the record's language, which may not be the text's. */
export function lineLanguage(line: readonly Piece[], usual: Lexicon, lang: string): Lexicon {
  const [best = usual, ...rivals] = likelyLanguages(line, lang);
  const known = knownLetters(line, best);
  const usuallyKnown = knownLetters(line, usual);
  const margin = rivals.length === 0 && known > 2 * usuallyKnown ? 0 : LINE_MARGIN;
  return known > usuallyKnown + margin ? best : usual;
}

/** Whether a word that one language does not know speaks of opening in another. */
export function isForeignTimeWord(word: string): boolean {
  if (word.length < 5) return false;
  const stems = [6, 7, 8, 9, 10].map((length) => word.slice(0, length));
  return [...lexicons().values()].some(
    (lexicon) =>
      is(lexicon.get(word)?.meaning, 'day', 'closed', 'appointment') ||
      stems.some((stem) => is(lexicon.get(stem)?.meaning, 'day')),
  );
}

export function isForeignClosure(word: string): boolean {
  return [...lexicons().values()].some((lexicon) => is(lexicon.get(word)?.meaning, 'closed'));
}
