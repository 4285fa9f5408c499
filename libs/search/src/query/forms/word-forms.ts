import { isUnspaced } from '@metroon/language';
import { COMPOUNDING } from '../../words/languages';
import type { Branch } from '../../words/sorted-words';
import type { Vocabulary } from '../../words/vocabulary';
import { CLOSENESS, type Closeness, type Forms } from '../query';
import { withOtherClitics } from '../rules/clitics';
import { isEnding } from '../rules/endings';
import { ANY_LANGUAGE, asTyped, otherSpellings, type Spelling } from '../rules/spellings';
import { abbreviationsOf, ARCHIVE_WORDS } from '../rules/synonyms';
import { archiveForms, beginsArchive } from './archive';
import { commonestIn } from './beginnings';
import { compoundsWith, withoutUmlauts } from './compounds';
import { cached } from './form-cache';
import { FormSet, formsAtLeast } from './form-set';
import { withOtherEndings, withSameStem } from './inflections';
import { walk } from './walk';

/** How far to look: the same word only, also its inflections and relatives, or also the words that it begins. */
export type Reach = 'spelling' | 'word' | 'beginning';

function mostBeginnings(word: string): number {
  return word.length < 3 && !isUnspaced(word) ? 1000 : 4000;
}

function beginningForms(word: string, branches: Branch[], vocabulary: Vocabulary): Forms {
  const most = mostBeginnings(word);
  const find = (): Forms =>
    new Map(commonestIn(branches, most, vocabulary).map((id) => [id, CLOSENESS.beginning]));
  const wide = branches.reduce((count, { from, to }) => count + to - from, 0) > most;
  return wide ? cached(`commonest ${word}`, vocabulary, find, most) : find();
}

function noteRelatives(word: string, forms: FormSet, reach: Reach, vocabulary: Vocabulary): void {
  const begun = reach === 'beginning';
  for (const id of withSameStem(word, vocabulary)) forms.note(id, CLOSENESS.inflection);
  const spellings = [word, ...formsAtLeast(forms, CLOSENESS.spelling).map((id) => vocabulary.wordOf(id))];
  if (spellings.some((spelling) => ARCHIVE_WORDS.has(spelling)))
    forms.noteAll(archiveForms(vocabulary), CLOSENESS.related);
  else if (begun && beginsArchive(word)) forms.noteAll(archiveForms(vocabulary), CLOSENESS.beginning);
  for (const part of new Set([word, withoutUmlauts(word)])) {
    forms.noteAll(compoundsWith(part, vocabulary, begun), CLOSENESS.related);
    for (const cut of [1, 2])
      if (part.length - cut > 4 && isEnding(part.slice(-cut), COMPOUNDING))
        forms.noteAll(compoundsWith(part.slice(0, -cut), vocabulary), CLOSENESS.related);
  }
}

function findForms(word: string, reach: Reach, vocabulary: Vocabulary): Forms {
  const { sorted } = vocabulary;
  const forms = new FormSet();
  const begun: Branch[] = [];
  const read = (letters: string, spelling: Spelling, closeness: Closeness): void => {
    const note = (id: number | undefined, as: Closeness): void => {
      if (id !== undefined && vocabulary.languagesOf(id) & spelling.languages) forms.note(id, as);
    };
    const reached = walk(letters, spelling, sorted);
    const whole = reached[letters.length] ?? [];
    for (const branch of whole) note(sorted.wordEnding(branch), closeness);
    if (reach === 'spelling') return;
    if (!/\d$/.test(word))
      for (const id of withOtherEndings(letters, reached, vocabulary)) note(id, CLOSENESS.inflection);
    if (spelling.languages === ANY_LANGUAGE) begun.push(...whole);
    else if (reach === 'beginning')
      for (const id of commonestIn(whole, mostBeginnings(word), vocabulary)) note(id, CLOSENESS.beginning);
  };

  read(word, asTyped(word), CLOSENESS.exact);
  for (const spelling of otherSpellings(word)) read(word, spelling, CLOSENESS.spelling);
  for (const other of abbreviationsOf(word)) forms.note(vocabulary.idOf(other), CLOSENESS.spelling);
  if (reach === 'spelling') return forms;

  for (const other of withOtherClitics(word))
    for (const spelling of [asTyped(other), ...otherSpellings(other)])
      read(other, spelling, CLOSENESS.inflection);
  noteRelatives(word, forms, reach, vocabulary);
  return reach === 'word'
    ? forms
    : forms.noteAll(beginningForms(word, begun, vocabulary), CLOSENESS.beginning);
}

/** The words of the vocabulary that a folded word may stand for. */
export function formsOf(word: string, reach: Reach, vocabulary: Vocabulary): Forms {
  return cached(`${reach} ${word}`, vocabulary, () => findForms(word, reach, vocabulary));
}
