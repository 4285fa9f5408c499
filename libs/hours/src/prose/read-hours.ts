import { checkSchedule } from '../schedule/syntax/parse';
import { type Claim, readClaims } from './claims';
import { splitClauses } from './clauses';
import { closingRules } from './closing-rules';
import { inContext } from './context';
import { readCutoffs } from './cutoffs';
import { isForeignClosure, likelyLanguages } from './languages';
import type { Lexicon } from './lexicon';
import { makePlan } from './make-plan';
import { NotUnderstood } from './not-understood';
import { readPhrases } from './phrases';
import { splitPieces } from './pieces';
import { readingRoomWords } from './reading-room';
import { asksToArrange, findRemarks, refusesVisitors, type Remark } from './remarks';
import { is } from './token';
import { tokenise } from './tokenise';
import { writeSchedule } from './write-schedule';

export type HoursReading =
  | {
      outcome: 'read';
      expression: string;
      /** A clock time, '16:30', or minutes before closing, '30'. */
      lastEntry?: string;
      lastOrder?: string;
    }
  | {
      outcome: 'unread';
      /** The words about time that were not understood. */
      part: string;
    }
  | { outcome: 'silent' };

/** Far beyond any real entry; it bounds the work that one cell of an import can cause. */
const LONGEST_TEXT = 4000;
const LONGEST_PART = 200;

function unread(part: string): HoursReading {
  return { outcome: 'unread', part: part.trim().slice(0, LONGEST_PART) };
}

/** Makes a schedule of what a text claims. */
type Writer = (claims: Claim[], remarks: Remark[]) => Omit<HoursReading & { outcome: 'read' }, 'outcome'>;

function readIn(lexicon: Lexicon, text: string, lang: string, write: Writer): HoursReading {
  try {
    const clauses = splitClauses(inContext(tokenise(splitPieces(text), lexicon, lang)));
    const words = readingRoomWords(clauses);
    const remarks = findRemarks(text, clauses, lexicon, lang);
    const refusal = remarks.find(refusesVisitors);
    if (refusal) throw new NotUnderstood(refusal.place);
    if (words.length === 0) return { outcome: 'silent' };
    const written = write(readClaims(readPhrases(words)), remarks);
    return checkSchedule(written.expression) ? unread(text) : { outcome: 'read', ...written };
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    return unread(text.slice(error.place.start, error.place.end) || text);
  }
}

function read(text: string, lang: string, write: Writer): HoursReading {
  if (!text.trim()) return { outcome: 'silent' };
  if (text.length > LONGEST_TEXT) return unread(text);
  const readings = likelyLanguages(splitPieces(text), lang).map((lexicon) =>
    readIn(lexicon, text, lang, write),
  );
  // "Ma" is Tuesday in French and Monday in Dutch, so equally likely languages must agree.
  const distinct = new Set(readings.map((reading) => JSON.stringify(reading)));
  return distinct.size === 1 && readings[0] ? readings[0] : unread(text);
}

/** Reads the reading room's hours from prose. The language is a hint, and may be wrong or 'und'. */
export function readHours(text: string, lang: string): HoursReading {
  return read(text, lang, (claims, remarks) => {
    const plan = makePlan(claims);
    const request = plan.opensFreely && remarks.find(asksToArrange);
    if (request) throw new NotUnderstood(request.place);
    return { expression: writeSchedule(plan), ...readCutoffs(plan, claims) };
  });
}

/** Whether a text begins with a word for "closed", in any language. */
export function announcesClosure(text: string): boolean {
  const pieces = splitPieces(text.slice(0, LONGEST_PART));
  return (
    likelyLanguages(pieces, 'und').some((lexicon) =>
      is(inContext(tokenise(pieces, lexicon, 'und'))[0], 'closed'),
    ) ||
    (pieces[1]?.text === ':' && isForeignClosure(pieces[0]?.text ?? ''))
  );
}

/** Reads the paragraphs from the first that announces a closure, as rules to follow a schedule that is stated. */
export function readClosures(text: string, lang: string): HoursReading {
  const paragraphs = text.split('\n\n');
  const first = paragraphs.findIndex(announcesClosure);
  if (first < 0) return { outcome: 'silent' };
  return read(paragraphs.slice(first).join('\n\n'), lang, (claims) => ({ expression: closingRules(claims) }));
}
