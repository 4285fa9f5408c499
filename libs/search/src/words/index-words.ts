import { searchLetters, searchWords } from '@metroon/language';

const LONGEST_WHOLE = 200;

/** The words under which a text is indexed, in their order. They are stored, and hold only letters, marks and digits. */
export function indexWords(text: string): string[] {
  return searchWords(text);
}

/** Stands for a whole name or identifier, whatever its spaces and punctuation. */
export function wholeKey(text: string): string {
  return searchLetters(text).slice(0, LONGEST_WHOLE).toWellFormed();
}
