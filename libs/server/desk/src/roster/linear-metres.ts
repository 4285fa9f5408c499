import { baseLanguage, versionsOf, type Text } from '@metroon/language';
import { toPlainText } from '@metroon/model';

const METRES_PER_FOOT = 0.3048;
const GROUPS_WITH_COMMA = ['en', 'ar', 'he', 'ja', 'zh'];

const NUMBER = String.raw`(?<![\d.,/]|[x×] ?)(\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*|(?<![\p{L}\d])\.\d+)`;
const FEET = String.raw`(?:linear|lin\.?) ?(?:feet|foot|ft)|l\.? ?ft`;
const METRES = [
  String.raw`(?:(?:linear|lin\.?|shelf|running|laufende[rn]?|lfd?\.?|strekkende|regal) ?)?(?:m[eèé]t(?:re|er|ro|ri)[sn]?|m)`,
  String.raw`m\.? ?l|l\.? ?m|(?:τρέχοντα |γραμμικά )?μέτρ[αο]|(?:должни |должен )?мет(?:ри|ар)|متر\p{L}*|أمتار`,
].join('|');
const NOT_A_LENGTH = String.raw`(?![\p{L}\p{N}]|\.? ?(?:[x×] ?\d|c[uú]b|carr[eé]|[cq]uadra|مكعب|مربع))`;
const LENGTH = new RegExp(`${NUMBER} ?(?:(${FEET})|${METRES})${NOT_A_LENGTH}`, 'iu');

function numberIn(written: string, lang: string): number {
  const digits = written.replace(/[ '’]/g, '');
  const [, whole = digits, mark, fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  const groupMark = GROUPS_WITH_COMMA.includes(baseLanguage(lang)) ? ',' : '.';
  const isGrouped = mark === groupMark && fraction.length === 3 && /^[1-9]/.test(whole);
  return Number(`${whole.replace(/\D/g, '')}${isGrouped ? '' : '.'}${fraction}`);
}

/** The first shelf length that an extent (ISAD(G) 3.1.5) states. Boxes and volumes are not converted. */
export function linearMetres(extent: Text | null): number | undefined {
  for (const { text, lang } of extent ? versionsOf(extent) : []) {
    const [, number, feet] = LENGTH.exec(toPlainText(text).replace(/\s+/g, ' ')) ?? [];
    if (number) return numberIn(number, lang) * (feet ? METRES_PER_FOOT : 1);
  }
  return undefined;
}
