import { compact, foldedWords } from '@metroon/language';

/**
 * `same`: the same letters. `reordered`: the same words, as in "Wyllie, George".
 * `qualified`: the same words, with dates or a remark in brackets after them.
 */
export type NameMatch = 'same' | 'reordered' | 'qualified';

export const NAME_MATCHES: NameMatch[] = ['same', 'reordered', 'qualified'];

const QUALIFIER = /\([^)]*\)|\[[^\]]*\]|\b((b|d|fl|c|ca)\.\s*)?\d{3,4}\b\??/g;

const sorted = (words: string[]): string => words.toSorted().join(' ');

function pairsOf(name: string): Set<string> {
  return new Set(
    foldedWords(name).flatMap((word) =>
      Array.from({ length: word.length + 1 }, (_, at) => ` ${word} `.slice(at, at + 2)),
    ),
  );
}

/** The name that was asked for, to be compared with those of many records. */
export class AskedName {
  private readonly words: string[];
  private readonly pairs: Set<string>;

  constructor(name: string) {
    this.words = foldedWords(name);
    this.pairs = pairsOf(name);
  }

  matchWith(name: string): NameMatch | undefined {
    if (this.words.length === 0) return undefined;
    if (compact(name) === this.words.join('')) return 'same';
    const theirs = foldedWords(name);
    if (sorted(theirs) === sorted(this.words)) return 'reordered';
    const core = foldedWords(name.replace(QUALIFIER, ' '));
    const isQualified =
      core.length > 0 &&
      core.every((word) => this.words.includes(word)) &&
      this.words.every((word) => theirs.includes(word));
    return isQualified ? 'qualified' : undefined;
  }

  /** From 0 to 1: Dice's coefficient of the pairs of letters, whatever the order of the words. */
  similarityTo(name: string): number {
    const theirs = pairsOf(name);
    return (2 * this.pairs.intersection(theirs).size) / (this.pairs.size + theirs.size || 1);
  }
}
