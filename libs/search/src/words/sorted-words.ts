import { withRoom } from '../columns';
import type { WordPool } from './word-pool';

/** The words that share their first `depth` code units, as a range of places in the sorted order. */
export interface Branch {
  readonly from: number;
  readonly to: number;
  readonly depth: number;
  /** Steps already taken from a wide branch, where finding them costs most. */
  steps?: Map<number, Branch>;
}

const WIDE_BRANCH = 256;
/** New words are sorted in once this many wait, so that no query has many to sort. */
const MOST_WAITING = 512;

/** Words in the order of their code units, which can be walked like a trie. A branch is valid until a word is added. */
export class SortedWords {
  private order = new Int32Array(1024);
  private waiting: number[] = [];
  private all: Branch = { from: 0, to: 0, depth: 0 };

  constructor(private readonly words: WordPool) {}

  add(id: number): void {
    if (this.waiting.push(id) >= MOST_WAITING) this.merge();
  }

  get root(): Branch {
    if (this.waiting.length > 0) this.merge();
    return this.all;
  }

  idAt(place: number): number {
    return this.order[place] ?? 0;
  }

  /** The word that ends where a branch starts. */
  wordEnding(branch: Branch): number | undefined {
    return branch.depth > 0 && this.codeAt(branch.from, branch.depth) < 0
      ? this.idAt(branch.from)
      : undefined;
  }

  step(branch: Branch, code: number): Branch | undefined {
    const known = branch.steps?.get(code);
    if (known) return known;
    const { to, depth } = branch;
    const from = this.firstFrom(code, branch.from, to, depth);
    if (from === to || this.codeAt(from, depth) !== code) return undefined;
    const next = { from, to: this.firstFrom(code + 1, from + 1, to, depth), depth: depth + 1 };
    if (to - branch.from >= WIDE_BRANCH) (branch.steps ??= new Map()).set(code, next);
    return next;
  }

  follow(branch: Branch, letters: string): Branch | undefined {
    let reached: Branch | undefined = branch;
    for (let at = 0; reached && at < letters.length; at++)
      reached = this.step(reached, letters.charCodeAt(at));
    return reached;
  }

  /** Every step by a code unit from `lowest` to `highest`. */
  stepsBetween(branch: Branch, lowest: number, highest: number): Branch[] {
    const steps: Branch[] = [];
    let place = this.firstFrom(lowest, branch.from, branch.to, branch.depth);
    while (place < branch.to) {
      const code = this.codeAt(place, branch.depth);
      const next = code <= highest && this.step(branch, code);
      if (!next) break;
      steps.push(next);
      place = next.to;
    }
    return steps;
  }

  /** The code unit by which a branch was reached. */
  lastCode(branch: Branch): number {
    return this.codeAt(branch.from, branch.depth - 1);
  }

  private codeAt(place: number, depth: number): number {
    return this.words.codeAt(this.idAt(place), depth);
  }

  private firstFrom(code: number, from: number, to: number, depth: number): number {
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (this.codeAt(middle, depth) < code) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Inserts from the last word backwards, so that each stretch of the order moves once. */
  private merge(): void {
    const arrivals = this.waiting.sort((one, other) => this.words.compare(other, one));
    let unmoved = this.all.to;
    const size = unmoved + arrivals.length;
    this.order = withRoom(this.order, size);
    arrivals.forEach((id, index) => {
      let place = 0;
      for (let to = unmoved; place < to;) {
        const middle = (place + to) >>> 1;
        if (this.words.compare(this.idAt(middle), id) < 0) place = middle + 1;
        else to = middle;
      }
      const shift = arrivals.length - index;
      this.order.copyWithin(place + shift, place, unmoved);
      this.order[place + shift - 1] = id;
      unmoved = place;
    });
    this.waiting = [];
    this.all = { from: 0, to: size, depth: 0 };
  }
}
