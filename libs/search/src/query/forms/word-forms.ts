import { isUnspaced } from '@metroon/language';
import { LRUCache } from 'lru-cache';
import { COMPOUNDING } from '../../words/languages';
import type { Branch } from '../../words/sorted-words';
import { Vocabulary } from '../../words/vocabulary';
import { CLOSENESS, type Closeness, type Forms } from '../query';
import { withOtherClitics } from '../rules/clitics';
import { isEnding } from '../rules/endings';
import { asTyped, otherSpellings, type Spelling } from '../rules/spellings';
import { abbreviationsOf, ARCHIVE_STEMS, ARCHIVE_WORDS, INDEXED_ARCHIVE_WORDS } from '../rules/synonyms';
import { commonestIn } from './beginnings';
import { compoundsWith } from './compounds';
import { FormSet, formsAtLeast } from './form-set';
import { withOtherEndings, withSameStem } from './inflections';
import { walk } from './walk';

/** How far to look: the same word only, also its inflections and relatives, or also the words that it begins. */
export type Reach = 'spelling' | 'word' | 'beginning';

const MOST_CACHED_FORMS = 150_000;
const caches = new WeakMap<Vocabulary, LRUCache<string, { version: number; forms: Forms }>>();

function cached(key: string, vocabulary: Vocabulary, find: () => Forms): Forms {
  let cache = caches.get(vocabulary);
  if (!cache) {
    cache = new LRUCache({ maxSize: MOST_CACHED_FORMS, sizeCalculation: ({ forms }) => forms.size + 20 });
    caches.set(vocabulary, cache);
  }
  const known = cache.get(key);
  if (known?.version === vocabulary.version) return known.forms;
  const forms = find();
  cache.set(key, { version: vocabulary.version, forms });
  return forms;
}

/** The word for "archive" in every language, alone or in a compound. */
export function archiveForms(vocabulary: Vocabulary): Forms {
  return cached('archive', vocabulary, () => {
    const forms = new FormSet();
    for (const word of INDEXED_ARCHIVE_WORDS) forms.note(vocabulary.idOf(word), CLOSENESS.related);
    for (const stem of ARCHIVE_STEMS) forms.noteAll(compoundsWith(stem, vocabulary), CLOSENESS.related);
    return forms;
  });
}

function hasArchiveWord(ids: number[], vocabulary: Vocabulary): boolean {
  return ids.some((id) => ARCHIVE_WORDS.has(vocabulary.wordOf(id)));
}

function mostBeginnings(word: string): number {
  return word.length < 3 && !isUnspaced(word) ? 1000 : 4000;
}

function noteRelatives(word: string, forms: FormSet, reach: Reach, vocabulary: Vocabulary): void {
  for (const id of withSameStem(word, vocabulary)) forms.note(id, CLOSENESS.inflection);
  const spelt = formsAtLeast(forms, CLOSENESS.spelling);
  if (ARCHIVE_WORDS.has(word) || hasArchiveWord(spelt, vocabulary))
    forms.noteAll(archiveForms(vocabulary), CLOSENESS.related);
  for (const part of new Set([word, word.replace(/([aou])e/g, '$1')])) {
    forms.noteAll(compoundsWith(part, vocabulary, reach === 'beginning'), CLOSENESS.related);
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
    const reached = walk(letters, spelling, sorted);
    const applies = (id: number | undefined): boolean =>
      id !== undefined && (vocabulary.languagesOf(id) & spelling.languages) !== 0;
    const whole = reached[letters.length] ?? [];
    for (const id of whole.map((branch) => sorted.wordEnding(branch)))
      if (applies(id)) forms.note(id, closeness);
    if (reach === 'spelling') return;
    for (const id of withOtherEndings(letters, reached, vocabulary))
      if (applies(id)) forms.note(id, CLOSENESS.inflection);
    if (reach !== 'beginning') return;
    if (spelling.languages === -1) begun.push(...whole);
    else
      for (const id of commonestIn(whole, mostBeginnings(word), vocabulary))
        if (applies(id)) forms.note(id, CLOSENESS.beginning);
  };

  if (/^\d+$/.test(word)) {
    forms.note(vocabulary.idOf(word), CLOSENESS.exact);
    if (reach === 'beginning') begun.push(...(walk(word, asTyped(word), sorted)[word.length] ?? []));
  } else {
    read(word, asTyped(word), CLOSENESS.exact);
    for (const spelling of otherSpellings(word)) read(word, spelling, CLOSENESS.spelling);
    for (const other of abbreviationsOf(word)) forms.note(vocabulary.idOf(other), CLOSENESS.spelling);
    if (reach !== 'spelling') {
      for (const other of withOtherClitics(word))
        for (const spelling of [asTyped(other), ...otherSpellings(other)])
          read(other, spelling, CLOSENESS.inflection);
      noteRelatives(word, forms, reach, vocabulary);
    }
  }
  for (const id of commonestIn(begun, mostBeginnings(word), vocabulary)) forms.note(id, CLOSENESS.beginning);
  return forms;
}

/** The words of the vocabulary that a folded word may stand for. */
export function formsOf(word: string, reach: Reach, vocabulary: Vocabulary): Forms {
  return cached(`${reach} ${word}`, vocabulary, () => findForms(word, reach, vocabulary));
}

const SHORTEST_MISTYPED = 4;
const SHORTEST_TWICE_MISTYPED = 8;
const SHORTEST_MISTYPED_BEGINNING = 6;
const MOST_MISTYPED_BEGINNINGS = 200;

const archiveWords = new Vocabulary();
for (const word of ARCHIVE_WORDS) archiveWords.add(word, 'und');

function isMistypedArchive(word: string): boolean {
  const { sorted } = archiveWords;
  const ends = walk(word, asTyped(word), sorted, 1)[word.length] ?? [];
  return ends.some((branch) => sorted.wordEnding(branch) !== undefined);
}

/** The words that are a typing error away or, if the word may be `unfinished`, that begin so. */
export function typosOf(word: string, unfinished: boolean, vocabulary: Vocabulary): Forms {
  return cached(`typo ${unfinished} ${word}`, vocabulary, () => {
    const forms = new FormSet();
    if (word.length < SHORTEST_MISTYPED || /\d/.test(word) || isUnspaced(word)) return forms;
    const ends = (spelling: Spelling, errors: number): Branch[] =>
      walk(word, spelling, vocabulary.sorted, errors)[word.length] ?? [];
    const near = ends(asTyped(word), 1);
    const further = [
      ...(word.length >= SHORTEST_TWICE_MISTYPED ? ends(asTyped(word), 2) : []),
      ...otherSpellings(word)
        .filter(({ languages }) => languages === -1 && word.length > SHORTEST_MISTYPED)
        .flatMap((spelling) => ends(spelling, 1)),
    ];
    for (const branch of [...near, ...further])
      forms.note(vocabulary.sorted.wordEnding(branch), CLOSENESS.typo);
    if (isMistypedArchive(word)) forms.noteAll(archiveForms(vocabulary), CLOSENESS.typo);
    if (unfinished && word.length >= SHORTEST_MISTYPED_BEGINNING)
      for (const id of commonestIn(near, MOST_MISTYPED_BEGINNINGS, vocabulary))
        forms.note(id, CLOSENESS.typo);
    return forms;
  });
}
