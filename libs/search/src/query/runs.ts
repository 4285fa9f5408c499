import { compact, isUnspaced, searchLetters } from '@metroon/language';
import type { Vocabulary } from '../words/vocabulary';
import { archiveForms } from './forms/archive';
import { FormSet } from './forms/form-set';
import { formsOf } from './forms/word-forms';
import { CLOSENESS, type Forms, type QueryOptions } from './query';
import { isStopWord } from './rules/stop-words';
import { ARCHIVE_WORDS } from './rules/synonyms';
import type { TypedWord } from './typed-words';

const LONGEST_RUN = 8;
const LONGEST_JOINED = 3;

/** What some neighbouring words are when they are written as one: outre-mer, L'viv, Stadt Archiv, G A K. */
function joinedForms(run: TypedWord[], written: string, vocabulary: Vocabulary): Forms {
  const joined = run.map(({ word }) => word).join('');
  const forms = new FormSet();
  if (run.some(({ word }, at) => /^\d/.test(word) && /\d$/.test(run[at - 1]?.word ?? ''))) return forms;
  const unbroken = !/\s/.test(written);
  if (unbroken && joined.length > 3 && run.length <= LONGEST_JOINED)
    return formsOf(joined, 'beginning', vocabulary);
  if (unbroken || run.length === 2 || run.length === joined.length)
    return formsOf(joined, 'spelling', vocabulary);
  forms.note(vocabulary.idOf(joined), CLOSENESS.spelling);
  return forms;
}

/** For each typed word, the forms that it has as one of a run of words: a joined word or a country's name. */
export function runForms(
  typed: string,
  words: TypedWord[],
  vocabulary: Vocabulary,
  { findCountry }: QueryOptions,
): FormSet[] {
  const found = words.map(() => new FormSet());
  words.forEach(({ start }, first) => {
    const run: TypedWord[] = [];
    for (const word of words.slice(first, first + LONGEST_RUN)) {
      if (word.phrase !== undefined) break;
      run.push(word);
      const written = typed.slice(start, word.end);
      const forms = new FormSet();
      if (run.some((each) => isUnspaced(each.word))) {
        if (ARCHIVE_WORDS.has(searchLetters(written)))
          forms.noteAll(archiveForms(vocabulary), CLOSENESS.related);
      } else if (run.length > 1) {
        forms.noteAll(joinedForms(run, written, vocabulary), CLOSENESS.spelling);
      }
      const country = run.every((each) => isStopWord(each.word))
        ? undefined
        : findCountry?.(compact(written));
      if (country) forms.note(vocabulary.idOf(country), CLOSENESS.related);
      if (forms.size === 0) continue;
      for (const each of found.slice(first, first + run.length)) each.noteAll(forms, CLOSENESS.spelling);
    }
  });
  return found;
}
