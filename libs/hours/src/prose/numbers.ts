import type { Lexicon } from './lexicon';
import type { Piece } from './pieces';
import { is, type Meaning } from './token';

/** What some pieces mean, and how many they are. */
export type Step = [meanings: Meaning[], length: number];

export function readNumber(pieces: readonly Piece[], index: number, lexicon: Lexicon): Step {
  const [first, joint, second, after] = pieces.slice(index, index + 4);
  const digits = first?.text ?? '';
  const value = Number(digits);
  const number = { kind: 'number', value, padded: digits.startsWith('0'), certain: false } as const;
  if (!joint || digits.length > 2) return [[number], 1];

  const glued = joint.start === first?.end;
  const unit = joint.text.length === 1 && is(lexicon.get(joint.text)?.meaning, 'hour');
  if (second && /^[0-5]\d$/.test(second.text)) {
    const tight = glued && second.start === joint.end;
    // In "9h 12h" the second number is another hour.
    const ownUnit = after?.text === joint.text;
    if ((unit && !ownUnit) || (tight && [':', '.', '٫'].includes(joint.text))) {
      return [[{ ...number, minutes: Number(second.text), certain: joint.text !== '.' }], 3];
    }
  }
  if (glued && lexicon.isOrdinalEnding(joint.text)) return [[{ kind: 'ordinal', value }], 2];
  return [[number], 1];
}

/** "24.12.", "24.12.2027" and "24/12". Without its second stop, "10.08" could be a time. */
export function readNumericDate(pieces: readonly Piece[], index: number, lexicon: Lexicon): Step | undefined {
  const run = pieces.slice(index, index + 5);
  const gap = run.findIndex((piece, at) => at > 0 && piece.start !== run[at - 1]?.end);
  const text = run
    .slice(0, gap < 0 ? undefined : gap)
    .map((piece) => piece.text)
    .join('');
  const found = /^(\d\d?)(?:\.(\d\d?)\.|\/(\d\d)\/?)(\d{4})?(?![\d:h])/.exec(text);
  const day = Number(found?.[1]);
  const month = Number(found?.[2] ?? found?.[3]);
  if (!found || month < 1 || month > 12) return undefined;
  const length = found[4] ? 5 : found[2] ? 4 : 3;
  if (lexicon.monthMayLead && day <= 12) return [[{ kind: 'vague' }], length];
  const number = (value: number): Meaning => ({ kind: 'number', value, padded: false, certain: false });
  const year = found[4] ? [number(Number(found[4]))] : [];
  return [[{ kind: 'ordinal', value: day }, { kind: 'month', value: month }, ...year], length];
}
