import { readClaims } from './claims';
import { splitClauses } from './clauses';
import { inContext } from './context';
import { readCutoffs } from './cutoffs';
import { likelyLanguages } from './languages';
import { makePlan } from './make-plan';
import { NotUnderstood } from './not-understood';
import { readPhrases } from './phrases';
import { splitPieces } from './pieces';
import { readingRoomWords } from './reading-room';
import type { Token } from './token';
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

function readTokens(text: string, tokens: readonly Token[]): HoursReading {
  try {
    const words = readingRoomWords(splitClauses(inContext(tokens)));
    if (words.length === 0) return { outcome: 'silent' };
    const claims = readClaims(readPhrases(words));
    const plan = makePlan(claims);
    return { outcome: 'read', expression: writeSchedule(plan), ...readCutoffs(plan, claims) };
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    return unread(text.slice(error.place.start, error.place.end) || text);
  }
}

/** Reads the reading room's hours from prose. The language is a hint, and may be wrong or 'und'. */
export function readHours(text: string, lang: string): HoursReading {
  if (!text.trim()) return { outcome: 'silent' };
  if (text.length > LONGEST_TEXT) return unread(text);
  const pieces = splitPieces(text);
  const readings = likelyLanguages(pieces, lang).map((lexicon) =>
    readTokens(text, tokenise(pieces, lexicon, lang)),
  );
  // "Ma" is Tuesday in French and Monday in Dutch, so equally likely languages must agree.
  const distinct = new Set(readings.map((reading) => JSON.stringify(reading)));
  return distinct.size === 1 && readings[0] ? readings[0] : unread(text);
}
