import { isUnspaced } from '@metroon/language';
import { wholeKey } from '../words/index-words';
import type { Vocabulary } from '../words/vocabulary';
import { formsAtLeast } from './forms/form-set';
import { CLOSENESS, type Clause } from './query';
import { scriptOf } from './rules/spellings';

const MOST_PER_SCRIPT = 8;

/** The key of what was typed, then those of its other spellings that stay in one script. */
export function wholesOf(typed: string, clauses: Clause[], vocabulary: Vocabulary): string[] {
  const spellings = clauses.map(({ typed: word, forms }) =>
    isUnspaced(word)
      ? []
      : formsAtLeast(forms, CLOSENESS.spelling)
          .sort((one, other) => vocabulary.usesOf(other) - vocabulary.usesOf(one))
          .map((id) => vocabulary.wordOf(id)),
  );
  const respelt = [...new Set(spellings.flat().map(scriptOf))].flatMap((script) =>
    spellings.reduce(
      (keys, words) => {
        const fitting = words.filter((word) => scriptOf(word) === script || /^\d+$/.test(word));
        return keys.flatMap((key) => fitting.map((word) => key + word)).slice(0, MOST_PER_SCRIPT);
      },
      [''],
    ),
  );
  return [...new Set([typed, ...respelt].map(wholeKey))].filter(Boolean);
}
