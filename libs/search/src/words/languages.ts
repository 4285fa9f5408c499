/** Languages that are treated alike share a bit. There is room for 31 groups. */
const GROUPS = [
  'en',
  'fr',
  'es gl',
  'ca oc',
  'pt',
  'it',
  'ro',
  'la',
  'de lb gsw',
  'nl af fy',
  'sv da no nb nn is fo',
  'fi et',
  'hu',
  'tr az',
  'el grc',
  'ru uk be',
  'bg mk',
  'sr hr bs cnr sh sl',
  'pl',
  'cs sk',
  'lt lv',
  'sq',
  'ka',
  'hy',
  'ar fa ur',
  'he yi',
];

/** The bit of `und`, and of every language without rules of its own. */
export const OTHER_LANGUAGE = 1 << GROUPS.length;

const BITS = new Map(GROUPS.flatMap((group, index) => group.split(' ').map((lang) => [lang, 1 << index])));

export function languageBit(lang: string): number {
  return BITS.get(lang) ?? OTHER_LANGUAGE;
}

/** The bits of some base tags with spaces between them. */
export function languageBits(langs: string): number {
  return langs.split(' ').reduce((bits, lang) => bits | languageBit(lang), 0);
}

/** The languages that write compounds as one word. */
export const COMPOUNDING = languageBits('de nl sv fi hu und');
