import { withRoom } from '../columns';
import { InnerWords } from './inner-words';
import { COMPOUNDING, languageBit } from './languages';
import { SortedWords } from './sorted-words';
import { WordPool } from './word-pool';

/** Begins a word that the index makes up, such as a country's. Only `idOf` finds it. */
const MARKER = '@';
const COMPOUNDED_SCRIPT = /^[a-z]+$/;

/** Every word that is indexed, numbered from 0 in the order of arrival. It only grows. */
export class Vocabulary {
  private readonly words = new WordPool();
  /** Two numbers a word, side by side: the bits of its languages, and how often it was added. */
  private facts = new Int32Array(0);
  private lastLang = '';
  private lastBit = languageBit('');
  private changes = 0;

  readonly sorted = new SortedWords(this.words);
  readonly inner = new InnerWords();

  get size(): number {
    return this.words.size;
  }

  /** Changes whenever a query could find other words than before. */
  get version(): number {
    return this.changes;
  }

  /** The number of the word between two offsets of a text. It is noted as used in a language, given by its base tag. */
  add(text: string, lang: string, from = 0, to = text.length): number {
    const next = this.words.size;
    const id = this.words.findOrAdd(text, from, to);
    if (id === next) {
      this.facts = withRoom(this.facts, 2 * id + 1);
      if (!text.startsWith(MARKER, from)) this.sorted.add(id);
    }
    if (lang !== this.lastLang) this.lastBit = languageBit((this.lastLang = lang));
    if (!(this.languagesOf(id) & this.lastBit)) this.noteLanguage(id, this.lastBit);
    this.facts[2 * id + 1] = this.usesOf(id) + 1;
    return id;
  }

  idOf(word: string): number | undefined {
    const id = this.words.find(word);
    return id < 0 ? undefined : id;
  }

  wordOf(id: number): string {
    return this.words.wordOf(id);
  }

  /** The `languageBit` of each language in which a word was seen. */
  languagesOf(id: number): number {
    return this.facts[2 * id] ?? 0;
  }

  usesOf(id: number): number {
    return this.facts[2 * id + 1] ?? 0;
  }

  /** In the order of the words. */
  beginningWith(beginning: string): number[] {
    const { from, to } = this.sorted.follow(this.sorted.root, beginning) ?? { from: 0, to: 0 };
    const ids: number[] = [];
    for (let place = from; place < to; place++) ids.push(this.sorted.idAt(place));
    return ids;
  }

  private noteLanguage(id: number, bit: number): void {
    const before = this.languagesOf(id);
    const word = bit & COMPOUNDING && !(before & COMPOUNDING) ? this.wordOf(id) : '';
    if (COMPOUNDED_SCRIPT.test(word)) this.inner.add(id, word);
    this.facts[2 * id] = before | bit;
    this.changes++;
  }
}
