/** Letters that Unicode does not decompose, and variants that readers take for the same letter. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ى: 'ي',
  ی: 'ي',
  ة: 'ه',
  ک: 'ك',
  ٱ: 'ا',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(LETTERS).join('')}]`, 'g');

/**
 * Accents, Hebrew points, Arabic vowel marks, the tatweel and invisible formatting.
 * The marks of Indic scripts, Thai and kana spell the word, so they stay.
 */
const DECORATION = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u0610-\u06ed]|[\u0640\p{Cf}]/gu;

const PLAIN = /^[ -~]*$/;

/** Modifier letters that stand for an apostrophe, as in Hawaiʻi. */
const APOSTROPHE_LETTER = /[\u02b9-\u02bf]/g;

/** Text without case or accents, for comparing and searching. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(DECORATION, '')
    .replace(APOSTROPHE_LETTER, "'")
    .replace(SPECIAL_LETTER, (letter) => LETTERS[letter] ?? letter)
    .normalize('NFC');
}

export function foldedWords(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

/** Folded letters and digits only, so that `FR/ANOM` equals `fr anom`. */
export function compact(text: string): string {
  return foldedWords(text).join('');
}
