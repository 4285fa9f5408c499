import { showText, type Text } from '@metroon/language';

/** Only this much of a name is sorted by, because a cursor contains it and must stay short. */
const SORTED_LENGTH = 150;

export interface Named {
  readonly size: number;
  headingOf(slot: number): Text | undefined;
  idOf(slot: number): string;
}

interface Key {
  name: string;
  id: string;
}

/** The order of all names in one reader's alphabet. Changed names are sorted into it when it is next needed. */
export class NameOrder {
  private order: Int32Array = new Int32Array(0);
  private ranks = new Int32Array(0);
  private readonly changed: Set<number>;
  private readonly compare: Intl.Collator['compare'];

  /** Starting from another language's order, `near`, is much quicker, because that is already nearly sorted. */
  constructor(
    private readonly records: Named,
    private readonly lang: string,
    near?: NameOrder,
  ) {
    this.compare = new Intl.Collator(lang).compare;
    this.changed = new Set(near?.order);
    for (let slot = 0; slot < records.size; slot++) this.changed.add(slot);
  }

  noteChange(slot: number): void {
    this.changed.add(slot);
  }

  nameOf(slot: number): string {
    const heading = this.records.headingOf(slot);
    return heading ? showText(heading, this.lang).text.slice(0, SORTED_LENGTH).toWellFormed() : '';
  }

  /** By slot. */
  getRanks(): Int32Array {
    if (this.changed.size > 0) this.sortIn();
    return this.ranks;
  }

  /** A number between the ranks of the last name up to this one and the first after it. */
  rankAfter(key: Key): number {
    this.getRanks();
    return this.countUpTo(this.order, key, 0) - 0.5;
  }

  private byName(a: Key, b: Key): number {
    return this.compare(a.name, b.name) || (a.id < b.id ? -1 : Number(a.id > b.id));
  }

  private keyOf(slot: number): Key & { slot: number } {
    return { slot, name: this.nameOf(slot), id: this.records.idOf(slot) };
  }

  private countUpTo(order: Int32Array, key: Key, from: number): number {
    let low = from;
    let high = order.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.byName(this.keyOf(order[middle]!), key) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private sortIn(): void {
    const { changed, records } = this;
    // With many changes, sorting everything again is quicker than inserting each name.
    if (changed.size > this.order.length / 16) {
      const arrived = [...changed];
      const settled = this.order.filter((slot) => !changed.has(slot));
      changed.clear();
      for (const slot of [...settled, ...arrived]) changed.add(slot);
    }
    const isChanged = new Uint8Array(records.size);
    for (const slot of changed) isChanged[slot] = 1;
    const kept = this.order.filter((slot) => !isChanged[slot]);
    const keys = [...changed].filter((slot) => records.headingOf(slot)).map((slot) => this.keyOf(slot));
    changed.clear();
    const order = (this.order = new Int32Array(kept.length + keys.length));
    let from = 0;
    keys
      .sort((a, b) => this.byName(a, b))
      .forEach((key, index) => {
        const to = this.countUpTo(kept, key, from);
        if (to > from) order.set(kept.subarray(from, to), from + index);
        order[to + index] = key.slot;
        from = to;
      });
    order.set(kept.subarray(from), from + keys.length);
    this.ranks = new Int32Array(records.size);
    for (let rank = 0; rank < order.length; rank++) this.ranks[order[rank]!] = rank;
  }
}
