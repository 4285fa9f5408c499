/** Every word that is indexed, numbered from 0 in the order of arrival. It only grows. */
export class Vocabulary {
  private readonly ids = new Map<string, number>();
  private readonly words: string[] = [];

  get size(): number {
    return this.words.length;
  }

  /** The number of a word, which is noted as used in a language, given by its base tag. */
  add(word: string, _lang: string): number {
    let id = this.ids.get(word);
    if (id === undefined) this.ids.set(word, (id = this.words.push(word) - 1));
    return id;
  }

  idOf(word: string): number | undefined {
    return this.ids.get(word);
  }

  wordOf(id: number): string {
    return this.words[id] ?? '';
  }

  beginningWith(beginning: string): number[] {
    return this.words.flatMap((word, id) => (word.startsWith(beginning) ? [id] : []));
  }
}
