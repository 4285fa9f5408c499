const UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const NUMERAL = /^(x{0,2})(ix|iv|v?i{0,3})(?:e|eme|er|o|th)?$/;

/** Up to XXIX, which covers months, centuries and Republican years. Takes an ordinal ending, as in XIXe. */
export function romanValue(word: string): number | undefined {
  // Cyrillic and Greek keyboards supply their own look-alikes of X and I.
  const [, tens = '', units = ''] = NUMERAL.exec(word.replace(/[хχ]/g, 'x').replace(/[іι]/g, 'i')) ?? [];
  return tens.length * 10 + UNITS.indexOf(units) || undefined;
}
