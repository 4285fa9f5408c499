import { baseLanguage, fold } from '@metroon/language';
import { withoutShelfMarks } from './shelf-marks';

/** Far beyond any date expression; it bounds the work that one bad value can cause. */
const LONGEST = 2000;

const TIME =
  /(?:(?<=\d)T|(?<![\d:]))[0-2]?\d:[0-5]\d(?!\d)(?::\d\d(?:\.\d{1,9})?)?(?:Z|[ :]?UTC|[+-][01]\d:?[03]0)?/g;
const BRITISH_CENTURY = /\bC(1\d|20)th\b/g;
const SUPPLIED_DIGITS = /(?<!\d)(\d{0,3})\[(\d{1,3})(\??)\](\d{0,3})(?!\d)/g;

/** Folded text with Western digits and one kind of dash, rid of times of day and shelf marks. */
export function clean(written: string, lang?: string): string {
  const short = written.length > LONGEST ? written.slice(0, LONGEST).replace(/\d{1,8}$/, '') : written;
  const plain = short
    .replace(/\s+/g, ' ')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2010-\u2015\u2212]|(?<=\d ?)ـ+(?= ?\d)/g, '-')
    .replace(/[’‘´`]/g, "'")
    .replace(/\(c\)|©/gi, ' ')
    .replace(TIME, ' ')
    .replace(BRITISH_CENTURY, '$1th century')
    .replace(SUPPLIED_DIGITS, (all, head: string, supplied: string, query: string, tail: string) =>
      (head + supplied + tail).length === 4 ? head + supplied + tail + query : all,
    );
  const text = fold(withoutShelfMarks(plain)).replaceAll('،', ',').replaceAll('؛', ';').replaceAll('؟', '?');
  const isGreek = lang ? baseLanguage(lang) === 'el' : false;
  // The Greek question mark looks like a semicolon. Beside a dash or a bracket it can be nothing else.
  return text.replace(isGreek || /[α-ω]/.test(text) ? /;(?= ?(?:[-)\]]|$))/g : /;(?= ?[-)\]])/g, '?');
}
