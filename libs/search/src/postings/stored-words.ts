import { baseLanguage, type ShownText } from '@metroon/language';
import { CLOSENESS, type Clause } from '../query/query';
import { indexWords, wholeKey } from '../words/index-words';
import type { Vocabulary } from '../words/vocabulary';

// The words of a record are stored as lines. One text is one line: the digit of its field and its language,
// then its words in order. A line that begins with "=" has whole keys. No word has a space in it.

/** What a word is part of. Of two fields with the same word, the lower counts. */
export const FIELDS = {
  /** Given by the index to a word that stands in both. */
  nameAndPlace: 0,
  name: 1,
  otherName: 2,
  identifier: 3,
  place: 4,
  /** Streets, parent bodies, access points. */
  mention: 5,
  prose: 6,
} as const;

export type FieldName = Exclude<keyof typeof FIELDS, 'nameAndPlace'>;

export interface SearchedText extends ShownText {
  field: FieldName;
}

export interface Searched {
  texts: SearchedText[];
  /** Found only when typed whole, besides the names and identifiers among the texts. */
  wholes?: string[];
  /** Words that no text can hold, such as that for a country. They count as places. */
  markers?: string[];
}

/** The rest of a very long text is not searched. */
const MOST_CHARACTERS = 200_000;

export function storeWords({ texts, wholes = [], markers = [] }: Searched): string {
  const lines = new Set<string>();
  const keys = new Set(wholes);
  for (const { field, lang, text } of texts) {
    const words = indexWords(text.slice(0, MOST_CHARACTERS).toWellFormed());
    if (words.length > 0) lines.add(`${FIELDS[field]}${baseLanguage(lang)} ${words.join(' ')}`);
    if (FIELDS[field] <= FIELDS.identifier) keys.add(wholeKey(text));
  }
  keys.delete('');
  if (markers.length > 0) lines.add(`${FIELDS.place}und ${markers.join(' ')}`);
  if (keys.size > 0) lines.add(`= ${[...keys].join(' ')}`);
  return [...lines].join('\n');
}

/** A regular expression, for JavaScript and PostgreSQL alike, that stored words satisfy if they have a phrase. */
export function phrasePattern(phrase: Clause[], vocabulary: Vocabulary): string {
  const places = phrase.map(({ forms }) => {
    const words = [...forms].flatMap(([id, closeness]) =>
      closeness >= CLOSENESS.beginning ? [vocabulary.wordOf(id).replace(/[!-/:-@[-`{-~]/g, '\\$&')] : [],
    );
    return ` (?:${words.join('|')})`;
  });
  return `${places.join('')}(?: |\\n|$)`;
}
