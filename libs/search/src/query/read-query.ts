import { isUnspaced } from '@metroon/language';
import type { Vocabulary } from '../words/vocabulary';
import { partsOf } from './forms/compounds';
import { FormSet } from './forms/form-set';
import { mayBeMistyped, typosOf } from './forms/typos';
import { formsOf } from './forms/word-forms';
import { CLOSENESS, type Clause, type Forms, type Query, type QueryOptions } from './query';
import { isStopWord } from './rules/stop-words';
import { runForms } from './runs';
import { typedWords, type TypedWord } from './typed-words';
import { wholesOf } from './wholes';

/** Looking for typing errors is the slow part, so only this many words of a query get it. */
const MOST_MISTYPED = 6;
/** Korean writes these after a noun, without a space. */
const KOREAN_PARTICLE = /^.[의은는을를이가에와과]$/;

function withMore(forms: Forms, more: Forms): Forms {
  if (more.size === 0) return forms;
  return new FormSet().noteAll(forms, CLOSENESS.exact).noteAll(more, CLOSENESS.exact);
}

function isInitial({ word, end }: TypedWord, typed: string): boolean {
  return /^\p{L}$/u.test(word) && (typed.charAt(end) === '.' || !isStopWord(word));
}

function hasStops({ start, end }: TypedWord, typed: string): boolean {
  return typed.slice(start, end).includes('.');
}

function mayBegin(word: TypedWord, last: boolean, typed: string): boolean {
  if (isUnspaced(word.word)) return [...word.word].length === 1;
  return last || (!/^\d+$/.test(word.word) && (word.word.length > 2 || isInitial(word, typed)));
}

function quotedForms(word: string, vocabulary: Vocabulary): Forms {
  if (!isUnspaced(word) || [...word].length > 1) return formsOf(word, 'spelling', vocabulary);
  // A single character is indexed together with whichever follows it.
  return new Map([...formsOf(word, 'beginning', vocabulary).keys()].map((id) => [id, CLOSENESS.exact]));
}

function partForms(located: TypedWord, typed: string, vocabulary: Vocabulary): Forms[] | undefined {
  const { word } = located;
  if (isUnspaced(word)) return undefined;
  // Letters with stops may be the initials of names that are written out.
  if (hasStops(located, typed))
    return word.length <= 3 ? [...word].map((letter) => formsOf(letter, 'beginning', vocabulary)) : undefined;
  return partsOf(word, vocabulary)?.map((part) => formsOf(part, 'word', vocabulary));
}

/** A pair of characters may straddle two words that a text has apart. Then the pairs on either side will do. */
function bridgeUnspaced(words: TypedWord[], clauses: Clause[]): void {
  const overlap = (at: number): boolean => (words[at]?.end ?? 0) > (words[at + 1]?.start ?? Infinity);
  clauses.forEach((clause, at) => {
    const before = clauses[at - 1];
    const after = clauses[at + 1];
    if (words[at]?.phrase !== undefined || !before || !overlap(at - 1)) return;
    if (after && overlap(at)) clause.parts = [before.forms, after.forms];
    else if (KOREAN_PARTICLE.test(clause.typed)) clause.optional = true;
  });
}

/** Never fails: any character that is not part of a word is treated as a space. */
export function readQuery(typed: string, vocabulary: Vocabulary, options: QueryOptions = {}): Query {
  const words = typedWords(typed);
  const dispensable = (word: TypedWord): boolean =>
    word.phrase === undefined && isStopWord(word.word) && !isInitial(word, typed) && !hasStops(word, typed);
  const anyNeeded = !words.every(dispensable);
  const ofRuns = runForms(typed, words, vocabulary, options);
  const phrases = new Map<number, Clause[]>();
  let mistyped = 0;

  const clauses = words.map((word, at): Clause => {
    const known = { typed: word.word, span: [word.start, word.end] satisfies Clause['span'] };
    if (word.phrase !== undefined) {
      const clause = { ...known, forms: quotedForms(word.word, vocabulary) };
      phrases.set(word.phrase, [...(phrases.get(word.phrase) ?? []), clause]);
      return clause;
    }
    const more = ofRuns[at] ?? new FormSet();
    if (anyNeeded && dispensable(word))
      return { ...known, forms: withMore(formsOf(word.word, 'spelling', vocabulary), more), optional: true };
    const last = at === words.length - 1;
    if (options.lenient && mayBeMistyped(word.word) && mistyped++ < MOST_MISTYPED)
      more.noteAll(typosOf(word.word, last, vocabulary), CLOSENESS.typo);
    const forms = withMore(
      formsOf(word.word, mayBegin(word, last, typed) ? 'beginning' : 'word', vocabulary),
      more,
    );
    const parts = partForms(word, typed, vocabulary);
    return parts?.every(({ size }) => size > 0) ? { ...known, forms, parts } : { ...known, forms };
  });
  bridgeUnspaced(words, clauses);
  return { typed, clauses, phrases: [...phrases.values()], wholes: wholesOf(typed, clauses, vocabulary) };
}
