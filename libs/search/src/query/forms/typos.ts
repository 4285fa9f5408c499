import { isUnspaced } from '@metroon/language';
import type { Branch } from '../../words/sorted-words';
import type { Vocabulary } from '../../words/vocabulary';
import { CLOSENESS, type Forms } from '../query';
import { ANY_LANGUAGE, asTyped, otherSpellings, type Spelling } from '../rules/spellings';
import { archiveForms, isMistypedArchive } from './archive';
import { commonestIn } from './beginnings';
import { cached } from './form-cache';
import { FormSet } from './form-set';
import { withOtherEndings } from './inflections';
import { walk } from './walk';

const SHORTEST_MISTYPED = 4;
const SHORTEST_TWICE_MISTYPED = 8;
const SHORTEST_MISTYPED_STEM = 6;
const MOST_MISTYPED_BEGINNINGS = 200;
/** A typed word that the texts use this often is probably right, so only single errors are tried for it. */
const WELL_KNOWN = 3;

export function mayBeMistyped(word: string): boolean {
  return word.length >= SHORTEST_MISTYPED && !/\d/.test(word) && !isUnspaced(word);
}

function findTypos(word: string, unfinished: boolean, vocabulary: Vocabulary): Forms {
  const { sorted } = vocabulary;
  const forms = new FormSet();
  const read = (spelling: Spelling, errors: number): (Branch[] | undefined)[] => {
    const reached = walk(word, spelling, sorted, errors);
    for (const branch of reached[word.length] ?? []) forms.note(sorted.wordEnding(branch), CLOSENESS.typo);
    return reached;
  };
  const near = read(asTyped(word), 1);
  const id = vocabulary.idOf(word);
  if (id !== undefined && vocabulary.usesOf(id) >= WELL_KNOWN) return forms;

  if (word.length >= SHORTEST_TWICE_MISTYPED) read(asTyped(word), 2);
  if (word.length > SHORTEST_MISTYPED)
    for (const spelling of otherSpellings(word)) if (spelling.languages === ANY_LANGUAGE) read(spelling, 1);
  const stems = near.map((branches, letters) => (letters >= SHORTEST_MISTYPED_STEM ? branches : undefined));
  const begun = commonestIn((unfinished && stems[word.length]) || [], MOST_MISTYPED_BEGINNINGS, vocabulary);
  for (const other of [...withOtherEndings(word, stems, vocabulary), ...begun])
    forms.note(other, CLOSENESS.typo);
  return isMistypedArchive(word) ? forms.noteAll(archiveForms(vocabulary), CLOSENESS.typo) : forms;
}

/** The words that are a typing error away or, if the word may be `unfinished`, that begin so. */
export function typosOf(word: string, unfinished: boolean, vocabulary: Vocabulary): Forms {
  return cached(`typo ${unfinished} ${word}`, vocabulary, () => findTypos(word, unfinished, vocabulary));
}
