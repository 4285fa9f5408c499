import { SHORTEST_HEAD, SHORTEST_INNER } from '../../words/inner-words';
import { COMPOUNDING } from '../../words/languages';
import type { Vocabulary } from '../../words/vocabulary';
import { CLOSENESS } from '../query';
import { isEnding } from '../rules/endings';
import { isStopWord } from '../rules/stop-words';
import { ARCHIVE_WORDS } from '../rules/synonyms';
import { FormSet } from './form-set';

/** What may stand between two parts: Staat-s-archiv, Kirche-n-buch, Land-es-archiv. */
const LINKS = ['', 's', 'n', 'es', 'en', 'e', 'er'];
const MOST_COMPOUNDS = 4000;
/** Prefixes that an apostrophe or a space may separate from a name: O'Brien, d'Aragó, L'viv, Le Havre. */
const PARTICLES = new Set(['o', 'd', 'l', 'mc', 'st', 'de', 'la', 'le', 'du', 'di', 'al', 'el']);
/** A word that the texts have is split after these only: Lille is not l'Ille. */
const SURE_PARTICLES = new Set(['o', 'mc']);

/** Folding has already dropped the dots, and this drops the e that may be written for them. */
export function withoutUmlauts(word: string): string {
  return word.replace(/([aou])e/g, '$1');
}

function isPart(letters: string, vocabulary: Vocabulary): boolean {
  return LINKS.some(
    (link) =>
      letters.startsWith(link) &&
      letters.length - link.length >= SHORTEST_HEAD &&
      vocabulary.idOf(letters.slice(link.length)) !== undefined,
  );
}

/** The compounds with a word as a later part. With `begun`, also those in which a later part only begins with it. */
export function compoundsWith(part: string, vocabulary: Vocabulary, begun = false): FormSet {
  const forms = new FormSet();
  for (const id of vocabulary.inner.candidates(part)) {
    const word = vocabulary.wordOf(id);
    const at = word.indexOf(part, SHORTEST_HEAD);
    if (at < 0) continue;
    const rest = word.slice(at + part.length);
    // Four letters are often inside a word by chance.
    const plausible =
      part.length > SHORTEST_INNER || LINKS.some((link) => isHead(word.slice(0, at), link, vocabulary));
    if (plausible && (isEnding(rest, COMPOUNDING) || isPart(rest, vocabulary)))
      forms.note(id, CLOSENESS.related);
    else if (begun && part.length > SHORTEST_INNER) forms.note(id, CLOSENESS.beginning);
    if (forms.size >= MOST_COMPOUNDS) break;
  }
  return forms;
}

function isHead(letters: string, link: string, vocabulary: Vocabulary): boolean {
  return (
    letters.endsWith(link) && vocabulary.idOf(letters.slice(0, letters.length - link.length)) !== undefined
  );
}

interface Split {
  parts: string[];
  /** How often the rarest part is used. */
  uses: number;
}

/** A part may be known only by another spelling of its umlauts, or from inside other compounds. */
function usesOf(part: string, vocabulary: Vocabulary): number {
  const id = vocabulary.idOf(part) ?? vocabulary.idOf(withoutUmlauts(part));
  if (id !== undefined) return vocabulary.usesOf(id);
  return ARCHIVE_WORDS.has(part) ? 1 : 0;
}

function bestSplit(word: string, most: number, vocabulary: Vocabulary): Split | undefined {
  const id = vocabulary.idOf(word);
  const particles = id === undefined ? PARTICLES : SURE_PARTICLES;
  const shortestHead = SHORTEST_HEAD + (id === undefined || vocabulary.languagesOf(id) & COMPOUNDING ? 0 : 1);
  let best: (Split & { score: number }) | undefined;
  for (let at = 1; at <= word.length - SHORTEST_HEAD; at++) {
    const before = word.slice(0, at);
    const tail = word.slice(at);
    if (at < shortestHead ? !particles.has(before) : isStopWord(tail)) continue;
    const head = LINKS.filter((link) => before.endsWith(link) && (!link || at - link.length >= SHORTEST_HEAD))
      .map((link) => before.slice(0, at - link.length))
      .find((bare) => usesOf(bare, vocabulary) > 0);
    if (!head) continue;
    const uses = usesOf(tail, vocabulary);
    const rest = uses > 0 ? { parts: [tail], uses } : most > 2 && bestSplit(tail, most - 1, vocabulary);
    if (!rest) continue;
    const split = { parts: [head, ...rest.parts], uses: Math.min(usesOf(head, vocabulary), rest.uses) };
    const shortest = Math.min(...split.parts.map(({ length }) => length), 6);
    const score = (Math.log2(1 + split.uses) + 2 * shortest) / split.parts.length;
    if (!best || score > best.score) best = { ...split, score };
  }
  return best;
}

/** The words that a typed word is likeliest to be made of, if the vocabulary has them all. */
export function partsOf(word: string, vocabulary: Vocabulary): string[] | undefined {
  const runs = word.match(/\d+|\D+/g) ?? [];
  if (runs.length > 1) return runs.length <= 6 ? runs : undefined;
  return /^\D{4,40}$/.test(word) ? bestSplit(word, 3, vocabulary)?.parts : undefined;
}
