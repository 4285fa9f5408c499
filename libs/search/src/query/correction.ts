import { locateWords } from '@metroon/language';
import type { Vocabulary } from '../words/vocabulary';
import { CLOSENESS, type Clause, type Query } from './query';

interface WrittenWord {
  id: number;
  folded: string;
  written: string;
}

/** How many neighbouring letters of the typed word another has too, less the difference in length. */
function likeness(typed: string, word: string): number {
  const shared = [...typed].filter((_, at) => word.includes(typed.slice(at, at + 2))).length;
  return shared - Math.abs(typed.length - word.length) / 2;
}

function correctSpelling(
  { typed, forms, parts, optional }: Clause,
  words: WrittenWord[],
): string | undefined {
  const found = words.filter(({ id }) => forms.has(id));
  if (optional || found.some(({ id }) => forms.get(id) !== CLOSENESS.typo)) return undefined;
  if (parts?.every((part) => words.some(({ id }) => part.has(id)))) return undefined;
  return found.sort((one, other) => likeness(typed, other.folded) - likeness(typed, one.folded))[0]?.written;
}

/** What was typed, with each misspelt word as some texts of the best result spell it. Undefined if none was. */
export function correctionOf(query: Query, texts: string[], vocabulary: Vocabulary): string | undefined {
  const words = texts.flatMap((text) =>
    locateWords(text).map(({ word, start, end }) => ({
      id: vocabulary.idOf(word) ?? -1,
      folded: word,
      written: text.slice(start, end),
    })),
  );
  const corrected = query.clauses.reduceRight((typed, clause) => {
    const spelling = correctSpelling(clause, words);
    return spelling && clause.span
      ? typed.slice(0, clause.span[0]) + spelling + typed.slice(clause.span[1])
      : typed;
  }, query.typed);
  return corrected === query.typed ? undefined : corrected;
}
