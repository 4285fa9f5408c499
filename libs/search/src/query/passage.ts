import { isUnspaced, locateWords } from '@metroon/language';
import type { Vocabulary } from '../words/vocabulary';
import { excerpt, type Hit } from './excerpt';
import type { Clause, Forms, Query } from './query';

export interface Passage {
  /** The text as it was written, or of a long one the part with most of the query's words, with ellipses. */
  text: string;
  /** Where the words are in `text`, as offsets for `slice`. */
  marks: [number, number][];
  /** The positions in `query.clauses` of those that the text satisfies. */
  clauses: number[];
}

/** The places among a text's words of those that satisfy a clause, by themselves or as all its parts. */
function placesOf({ forms, parts = [] }: Clause, ids: number[]): number[] {
  const having = (wanted: Forms): number[] => {
    const places: number[] = [];
    ids.forEach((id, place) => wanted.has(id) && places.push(place));
    return places;
  };
  const whole = having(forms);
  if (whole.length > 0) return whole;
  const ofParts = parts.map(having);
  return ofParts.every(({ length }) => length > 0) ? ofParts.flat() : [];
}

/** Undefined if the text has no word of the query, other than optional ones. */
export function passageOf(text: string, query: Query, vocabulary: Vocabulary): Passage | undefined {
  const words = locateWords(text);
  const ids = words.map(({ word }) => vocabulary.idOf(word) ?? -1);
  const places = new Map(query.clauses.map((clause) => [clause, placesOf(clause, ids)]));
  for (const phrase of query.phrases) {
    const starts = (phrase[0] && places.get(phrase[0]))?.filter((start) =>
      phrase.every(({ forms }, at) => forms.has(ids[start + at] ?? -1)),
    );
    phrase.forEach((clause, at) => places.set(clause, starts?.map((start) => start + at) ?? []));
  }
  const needed = new Set(
    query.clauses.flatMap((clause) => (clause.optional ? [] : (places.get(clause) ?? []))),
  );
  if (needed.size === 0) return undefined;

  const clauses: number[] = [];
  const hits: Hit[] = [];
  query.clauses.forEach((clause, index) => {
    const found = places.get(clause) ?? [];
    if (found.length > 0) clauses.push(index);
    const single = isUnspaced(clause.typed) && [...clause.typed].length === 1;
    for (const place of found) {
      const word = words[place];
      // "Of" is marked where it joins the words that were found, and not all over the text.
      if (!word || (clause.optional && !needed.has(place - 1) && !needed.has(place + 1))) continue;
      const next = words[place + 1]?.start ?? word.end;
      const end = single && next > word.start ? Math.min(word.end, next) : word.end;
      hits.push({ start: word.start, end, clause: clause.optional ? undefined : index });
    }
  });
  return { ...excerpt(text, hits), clauses };
}
