import { compact, foldedWords } from '@metroon/language';
import { MINTED } from '../institution/identifiers';
import type { Institution } from '../institution/institution';

/** `7`, `1.2`, `S1`, `II`, `Dossier 2`: a number that means something only within its parent. `MS 12` is a shelf mark. */
const RUNNING_NUMBER = /^((\p{L}\p{Ll}{0,11}\.? ?)?\d{1,6}([./]\d{1,4})*\p{L}?|\p{L}|[IVXL]{2,6})$/u;
const RANGE = /\d\s*[-–]\s*\S*\d$/;
const LONGEST_PREFIX = 200;

/** The local code in full. `above` is that of the nearest unit above that has one, and `top` that of the fonds. */
export function localCodeOf(
  own: string | undefined,
  above: string | undefined,
  top: string | undefined,
): string | undefined {
  const prefix = [above, top].find((code) => code && !RANGE.test(code) && code.length < LONGEST_PREFIX);
  if (own === undefined || prefix === undefined || !RUNNING_NUMBER.test(own)) return own;
  const [start] = foldedWords(own);
  const standsAlone = foldedWords(own).length > 1 && start === foldedWords(prefix)[0];
  return standsAlone ? own : `${prefix}/${own}`;
}

/**
 * ISAD(G) 3.1.1: country, holder and local code, each once. An identifier that the directory made up is left
 * out, because the holder would not recognise it.
 */
export function referenceCodeOf(
  holder: Pick<Institution, 'country' | 'identifier' | 'identifierScheme'> | undefined,
  localCode: string | null,
): string | null {
  if (localCode === null || !holder) return localCode;
  const { country = '', identifier, identifierScheme } = holder;
  const code = identifierScheme === MINTED ? '' : identifier;
  const prefix = code.toUpperCase().startsWith(country) ? code : `${country} ${code}`.trim();
  const beginsWith = (start: string): boolean =>
    start !== '' &&
    foldedWords(localCode).some((_, index, words) => words.slice(0, index + 1).join('') === compact(start));
  if (beginsWith(prefix)) return localCode;
  return `${beginsWith(code) ? country : prefix} ${localCode}`.trim();
}
