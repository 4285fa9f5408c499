import { Vocabulary } from '../../words/vocabulary';
import { CLOSENESS, type Forms } from '../query';
import { asTyped } from '../rules/spellings';
import { ARCHIVE_STEMS, ARCHIVE_WORDS, INDEXED_ARCHIVE_WORDS } from '../rules/synonyms';
import { compoundsWith } from './compounds';
import { cached } from './form-cache';
import { FormSet } from './form-set';
import { walk } from './walk';

const archiveWords = new Vocabulary();
for (const word of ARCHIVE_WORDS) archiveWords.add(word, 'und');

/** The word for "archive" in every language, alone or in a compound. */
export function archiveForms(vocabulary: Vocabulary): Forms {
  return cached('archive', vocabulary, () => {
    const forms = new FormSet();
    for (const word of INDEXED_ARCHIVE_WORDS) forms.note(vocabulary.idOf(word), CLOSENESS.related);
    for (const stem of ARCHIVE_STEMS) forms.noteAll(compoundsWith(stem, vocabulary), CLOSENESS.related);
    return forms;
  });
}

export function isMistypedArchive(word: string): boolean {
  const { sorted } = archiveWords;
  const ends = walk(word, asTyped(word), sorted, 1)[word.length] ?? [];
  return ends.some((branch) => sorted.wordEnding(branch) !== undefined);
}

/** Whether some letters are the start of a word for "archive", as they are while it is being typed. */
export function beginsArchive(letters: string): boolean {
  return letters.length >= 5 && archiveWords.beginningWith(letters).length > 0;
}
