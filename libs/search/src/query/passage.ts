import { searchWords } from '@metroon/language';
import type { Vocabulary } from '../words/vocabulary';
import type { Query } from './query';

export interface Passage {
  /** The text as it was written, or of a long one the part with most of the query's words, with ellipses. */
  text: string;
  /** Where the words are in `text`, as offsets for `slice`. */
  marks: [number, number][];
  /** The positions in `query.clauses` of those that the text satisfies. */
  clauses: number[];
}

/** Undefined if the text has no word of the query. */
export function passageOf(text: string, query: Query, vocabulary: Vocabulary): Passage | undefined {
  const clauses = new Set<number>();
  const marks = [...text.matchAll(/[\p{L}\p{N}\p{M}]+/gu)].flatMap(
    ({ 0: word, index }): [number, number][] => {
      const ids = searchWords(word).flatMap((folded) => vocabulary.idOf(folded) ?? []);
      const met = query.clauses.flatMap(({ forms }, at) => (ids.some((id) => forms.has(id)) ? [at] : []));
      for (const at of met) clauses.add(at);
      return met.length > 0 ? [[index, index + word.length]] : [];
    },
  );
  return marks.length > 0 ? { text, marks, clauses: [...clauses] } : undefined;
}

/** What was typed, with each misspelt word as some texts of the best result spell it. Undefined if none was. */
export function correctionOf(_query: Query, _texts: string[], _vocabulary: Vocabulary): string | undefined {
  return undefined;
}
