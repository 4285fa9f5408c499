import { type Clause, firstAboutTime, groupClauses, has } from './clauses';
import { lineLanguage } from './languages';
import type { Lexicon } from './lexicon';
import type { Place } from './not-understood';
import { splitPieces } from './pieces';
import type { RemarkSigns } from './remark-signs';
import { is } from './token';

/** The words of a sentence that are not about time. */
export interface Remark {
  place: Place;
  /** Cut at punctuation, "and" and "or", so that each has one topic. */
  parts: string[];
  languages: RemarkSigns[];
  /** The sentence says how far a booking is needed, which the schedule shows. */
  settlesBooking: boolean;
}

/** From the text itself, since the tokens have lost "public" and "access" as fillers. */
function partsOf(text: string, { tokens, before, after }: Clause): string[] {
  const joints = tokens.filter((token) => is(token, 'and', 'or')).map(({ start }) => start);
  const cuts = [before?.end ?? 0, ...joints];
  return cuts.map((start, index) => text.slice(start, cuts[index + 1] ?? after?.start));
}

export function findRemarks(
  text: string,
  clauses: readonly Clause[],
  usual: Lexicon,
  lang: string,
): Remark[] {
  return groupClauses(clauses, 'stop', 'line').flatMap((sentence) => {
    const parts = sentence
      .filter(({ tokens }) => firstAboutTime(tokens) < 0)
      .flatMap((clause) => partsOf(text, clause))
      .filter((part) => part.trim());
    if (parts.length === 0) return [];
    const own = lineLanguage(splitPieces(parts.join(' ')), usual, lang);
    return {
      place: { start: sentence[0]?.before?.end ?? 0, end: sentence.at(-1)?.after?.start ?? text.length },
      parts,
      languages: [...new Set([usual.remarks, own.remarks])],
      settlesBooking: sentence.some(({ tokens }) => has(tokens, 'appointment', 'advised')),
    };
  });
}

/** "No public access", "we are moving": whatever the hours say, nobody may get in. */
export function refusesVisitors({ parts, languages }: Remark): boolean {
  return languages.some((signs) => {
    const rest = parts.filter((part) => !signs.shows('aside', part)).join(' ');
    return (
      signs.shows('upheaval', parts.join(' ')) ||
      signs.shows('halted', rest) ||
      (signs.shows('denial', rest) && signs.shows('visiting', rest))
    );
  });
}

/** "Contact the archivist to arrange a visit" may or may not mean that one cannot just come. */
export function asksToArrange({ parts, languages, settlesBooking }: Remark): boolean {
  const text = parts.join(' ');
  return (
    !settlesBooking &&
    languages.some((signs) => signs.shows('arranging', text) && signs.shows('visiting', text))
  );
}
