import { InnerWords } from './inner-words';
import { COMPOUNDING, languageBit } from './languages';
import { SortedWords } from './sorted-words';

/** Begins a word that the index makes up, such as a country's. Only `idOf` finds it. */
const MARKER = '@';
const COMPOUNDED_SCRIPT = /^[a-z]+$/;

/** Every word that is indexed, numbered from 0 in the order of arrival. It only grows. */
export class Vocabulary {
  private readonly ids = new Map<string, number>();
  private readonly words: string[] = [];
  /** Two numbers a word, side by side: the bits of its languages, and how often it was added. */
  private facts = new Uint32Array(2048);
  private lastLang = '';
  private lastBit = languageBit('');
  private changes = 0;

  readonly sorted = new SortedWords(this.words);
  readonly inner = new InnerWords();

  get size(): number {
    return this.words.length;
  }

  /** Changes whenever a query could find other words than before. */
  get version(): number {
    return this.changes;
  }

  /** The number of a word, which is noted as used in a language, given by its base tag. */
  add(word: string, lang: string): number {
    const id = this.ids.get(word) ?? this.enter(word);
    if (lang !== this.lastLang) this.lastBit = languageBit((this.lastLang = lang));
    if (!(this.languagesOf(id) & this.lastBit)) this.noteLanguage(id, this.lastBit);
    this.facts[2 * id + 1] = this.usesOf(id) + 1;
    return id;
  }

  idOf(word: string): number | undefined {
    return this.ids.get(word);
  }

  wordOf(id: number): string {
    return this.words[id] ?? '';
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

  private enter(slice: string): number {
    // A slice would keep the whole of the string that it was cut from in memory.
    const word = slice.split('').join('');
    const id = this.words.push(word) - 1;
    this.ids.set(word, id);
    if (2 * id >= this.facts.length) {
      const longer = new Uint32Array(this.facts.length * 2);
      longer.set(this.facts);
      this.facts = longer;
    }
    if (!word.startsWith(MARKER)) this.sorted.add(id);
    return id;
  }

  private noteLanguage(id: number, bit: number): void {
    const before = this.languagesOf(id);
    const word = this.wordOf(id);
    if (bit & COMPOUNDING && !(before & COMPOUNDING) && COMPOUNDED_SCRIPT.test(word))
      this.inner.add(id, word);
    this.facts[2 * id] = before | bit;
    this.changes++;
  }
}
