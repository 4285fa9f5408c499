import { LAST_YEAR } from './iso';
import { romanValue } from './roman';
import type { Token } from './token';

type Meaning = Omit<Token, 'text'>;
type Form = [pattern: RegExp, read: (...groups: string[]) => Meaning | undefined];

const NOISE: Meaning = { kind: 'word', value: 0 };

/** Tried in order. Each is anchored and of bounded length, so scanning takes linear time. */
const FORMS: Form[] = [
  // SM and SD are the Spanish "sin mes" and "sin día".
  [
    /(\d{4})( ?[-/.] ?)(\d\d?|sm|xx|\?\?)\2(\d\d?|sd|xx|\?\?)(?!\d|\.\d\d?\.\d)/y,
    (year, _, month, day) => numeric(year, Number(month), Number(day)),
  ],
  [
    /(\d{4})([-/.])([ivx]{1,4})\2(\d\d?)(?!\d)/y,
    (year, _, month, day) => numeric(year, romanValue(month) ?? 0, Number(day)),
  ],
  [/(\d\d?) ?([-/.]) ?(\d\d?|[ivx]{1,4}) ?\2 ?(\d{4})(?!\d)/y, dayMonthYear],
  [
    /(\d\d?)\.(\d\d?)\.(?= ?(?:-|\/|bis))/y,
    (day, month) => ({ kind: 'numeric', value: NaN, month: Number(month), day: Number(day) }),
  ],
  [/(\d{4})(0\d|1[0-2])([0-3]\d)(?!\d)/y, (year, month, day) => numeric(year, Number(month), Number(day))],
  [/(\d{4})-(0\d|1[0-2])(?= ?\/ ?\d{4})/y, (year, month) => numeric(year, Number(month))],
  [
    /(?<=\d{4}-\d\d(?:-\d\d)? ?\/ ?)(\d{4})-(0\d|1[0-2])(?!\d)/y,
    (year, month) => numeric(year, Number(month)),
  ],
  [/(0?[1-9]|1[0-2])[/.](\d{4})(?!\d)/y, (month, year) => numeric(year, Number(month))],
  [/(?<!\d[-/])(0[1-9]|1[0-2])-(\d{4})(?!\d)/y, (month, year) => numeric(year, Number(month))],
  // A date with a two-digit year is ignored, because its century is unknown.
  [/\d\d?([-/.])\d\d?\1\d\d(?!\d)/y, () => NOISE],
  [
    /(1\d\d|20\d)(?:-(?! ?\d)|[?_]|[xu](?!\p{L})|\.(?=[?\]])|\[[-?.]\??\])/uy,
    (digits) => ({ kind: 'decade', value: Number(digits) * 10 }),
  ],
  [
    /(1\d|20)(?:--(?!\d)|\.\.|\?\?|__|xx|uu|\[(?:--|\.\.|\?\?)\??\])/y,
    (digits) => ({ kind: 'decade', value: Number(digits) * 100, years: 100 }),
  ],
  [
    /((?:1\d|20)?\d0)(?: ?'s|s|-?er(?:n| ?jahren?)?|-?(?:т?ите|ти(?= год)))(?!\p{L})/uy,
    (digits) => ({ kind: 'decade', value: Number(digits) }),
  ],
  [/(?<=')([2-9])00(?!\d)/y, (digit) => ({ kind: 'century', value: Number(digit) + 11 })],
  [
    /(\d\d?)(?:st|nd|rd|th|d|er|e?re|i?eme|de|ste|te[nrs]?|e|\.?[oa°]|οσ|ου|οι|ο|ησ|η|-?(?:[втрм]и(?:от)?|[втрм]а|от|иот))(?!\p{L})/uy,
    (digits) => ({ kind: 'ordinal', value: Number(digits) }),
  ],
  [/\d{1,3}(?:\.\d{3}|,\d00)(?!\d)/y, () => NOISE],
  [/(\d+)/y, wholeNumber],
];

/** Reads the figures that begin at `index`. */
export function scanFigures(text: string, index: number): Token {
  for (const [pattern, read] of FORMS) {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    const meaning = match && read(...match.slice(1));
    if (meaning) return { text: match[0], ...meaning };
  }
  return { text: text.charAt(index), ...NOISE };
}

function wholeNumber(digits: string): Meaning {
  const value = Number(digits);
  if (digits.length > 4 || (digits.length > 2 && value === 0)) return NOISE;
  return { kind: digits.length === 4 ? 'year' : digits.length === 3 ? 'hundreds' : 'number', value };
}

function numeric(year: string, month: number, day?: number): Meaning | undefined {
  const value = Number(year);
  if (value === 0 || value > LAST_YEAR) return undefined;
  return { kind: 'numeric', value, month: month || undefined, day: day || undefined };
}

function dayMonthYear(left: string, joint: string, right: string, year: string): Meaning | undefined {
  const first = Number(left);
  const romanMonth = romanValue(right);
  const second = romanMonth ?? Number(right);
  const date = second > 12 ? numeric(year, first, second) : numeric(year, second, first);
  if (!date || first === second) return date;
  if (second > 12) return { ...date, order: 'monthFirst' };
  // No convention puts the month first with full stops.
  return {
    ...date,
    order: first > 12 || first === 0 || romanMonth || joint === '.' ? 'dayFirst' : 'ambiguous',
  };
}
