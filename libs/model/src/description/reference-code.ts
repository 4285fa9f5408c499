import { compact, fold, foldedWords } from '@metroon/language';
import { MINTED } from '../institution/identifiers';
import type { Institution } from '../institution/institution';
import type { Description } from './description';

/** `7`, `1.2`, `S1`, `II`, `Dossier 2`: a number that means something only within its parent. `MS 12` is a shelf mark. */
const RUNNING_NUMBER = /^((\p{L}\p{Ll}{0,11}\.? ?)?\d{1,6}([./]\d{1,4})*\p{L}?|\p{L}|[IVXL]{2,6})$/u;
const RANGE = /\d\s*[-–]\s*\S*\d$/;
const LONGEST_PREFIX = 200;

/** What the code of a unit is built on: that of the nearest unit above that has one, and that of the fonds. */
export interface CodesAbove {
  nearest?: string;
  top?: string;
}

type Numbered = Pick<Description, 'identifier' | 'keptReference'>;

/** `A.2`, `A2` and `a/2` have the same parts. A letter after a number stays with it, as in `1a`. */
const partsOf = (code: string): string[] => fold(code).match(/[0-9]+[^ -@]*|[^ -@]+/g) ?? [];

/** Whether `own` repeats `start` and goes on, as `1/4` does with `1`. */
function continues(own: string, start: string): boolean {
  const ownParts = partsOf(own);
  const startParts = partsOf(start);
  const isLonger = startParts.length > 0 && ownParts.length > startParts.length;
  return isLonger && startParts.every((part, index) => part === ownParts[index]);
}

/** `Box 2` under `Box 1` is a number of the same sequence, and not a part of it. */
function isOfSameSequence(own: string, prefix: string): boolean {
  const [word = '', ...numbers] = foldedWords(own);
  return numbers.length > 0 && !/^[0-9]/.test(word) && word === foldedWords(prefix)[0];
}

/**
 * The local code in full. `above` is that of the nearest unit above that has one, and `top` that of the fonds.
 * Levels that `own` repeats are given once: `1/4` under `99 J/1` is `99 J/1/4`.
 */
export function localCodeOf(
  own: string | undefined,
  above: string | undefined,
  top: string | undefined,
): string | undefined {
  const prefix = [above, top].find((code) => code && !RANGE.test(code) && code.length < LONGEST_PREFIX);
  if (own === undefined || prefix === undefined || !RUNNING_NUMBER.test(own)) return own;
  const levels = prefix.split('/');
  if (continues(own, levels[0] ?? '') || isOfSameSequence(own, prefix)) return own;
  const firstRepeated = levels.findIndex((_, index) => continues(own, levels.slice(index).join('/')));
  return [...(firstRepeated < 0 ? levels : levels.slice(0, firstRepeated)), own].join('/');
}

/** The code that a unit kept when it was moved. It lapses when the unit is given another identifier. */
export function keptCodeOf({ identifier, keptReference }: Numbered): string | undefined {
  return keptReference?.identifier === identifier ? keptReference?.code : undefined;
}

/** The local code by which a unit is quoted. */
export function quotedCodeOf(unit: Numbered, above: CodesAbove | undefined): string | undefined {
  return keptCodeOf(unit) ?? localCodeOf(unit.identifier, above?.nearest, above?.top);
}

/** What a unit passes on to those below it. `above` is undefined for a fonds. */
export function codesBelow(unit: Numbered, above: CodesAbove | undefined): CodesAbove {
  const code = quotedCodeOf(unit, above);
  return { nearest: code ?? above?.nearest, top: above ? above.top : code };
}

/** `unit` as it must be stored in order to be quoted as `code` below `above`. */
export function keepingCode<Unit extends Numbered>(
  unit: Unit,
  code: string | undefined,
  above: CodesAbove | undefined,
): Unit {
  const { identifier } = unit;
  const needsKeeping = identifier && code && code !== quotedCodeOf({ identifier }, above);
  return { ...unit, keptReference: needsKeeping ? { identifier, code } : undefined };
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
