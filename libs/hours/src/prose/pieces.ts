import { fold } from '@metroon/language';
import type { Place } from './not-understood';

/** A word, a run of digits or one sign, the same in every language. */
export interface Piece extends Place {
  text: string;
  capital: boolean;
}

const PIECE = /[ªº]|\p{Nd}+|(?:(?![ªº])[\p{L}\p{M}])+|\n|[^\s\p{Cf}]/gu;
const ADDRESS = /(?:https?:\/\/|www\.)\S*[^\s.,;)]|(?<![\w.-])[\w.-]+@[\w.-]*\w/g;
const TELEPHONE = /(?<![\d.:])(?:0\d([ .])\d\d(?:\1\d\d){3}|\+\d[\d ]{7,16}\d)/g;
const SIGNS = new Map(
  Object.entries({
    ª: 'ª',
    º: 'º',
    '°': 'º',
    '’': "'",
    '‘': "'",
    '´': "'",
    '،': ',',
    '؛': ';',
    '·': ';',
    '•': ';',
    '|': ';',
    '[': '(',
    ']': ')',
    '−': '-',
    ـ: '-',
    '→': '-',
  }),
);

function plain(text: string): string {
  if (/^\p{Pd}$/u.test(text)) return '-';
  // Both Arabic-Indic series start at a multiple of sixteen.
  return SIGNS.get(text) ?? fold(text).replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`);
}

export function splitPieces(text: string): Piece[] {
  const blank = (found: string): string => ' '.repeat(found.length);
  const prose = text
    .replace(ADDRESS, blank)
    .replace(TELEPHONE, blank)
    .replace(/(?<=\b[2-6])a\b(?=.{0,12}feira)/gi, 'ª');
  return [...prose.matchAll(PIECE)].map(({ 0: found, index }) => ({
    text: plain(found),
    capital: /^\p{Lu}/u.test(found),
    start: index,
    end: index + found.length,
  }));
}
