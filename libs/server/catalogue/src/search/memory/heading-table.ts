import type { RecordKind } from '@metroon/model';
import { FIELDS, withRoom, WordIndex, type Vocabulary } from '@metroon/search';
import { BARE_NAME, lengthCost } from '../points';
import { IdTable, NO_SLOT } from './id-table';

const KINDS: RecordKind[] = ['institution', 'authority', 'description'];
/** With the same words, an institution is offered before a creator, and that before a fonds. */
const PER_KIND = 4;

/** The names, identifiers and places of institutions, creators and fonds. Suggestions search only these. */
export class HeadingTable extends IdTable {
  readonly words: WordIndex;
  baseCost = new Float32Array(0);
  change = new Float64Array(0);
  private kind = new Uint8Array(0);

  constructor(vocabulary: Vocabulary) {
    super();
    this.words = new WordIndex(vocabulary);
  }

  put(
    { id, kind, words, change }: { id: string; kind: RecordKind; words: string; change: number },
    { nameLength, bare }: { nameLength: number; bare?: boolean },
  ): void {
    const slot = this.claim(id);
    (this.kind = withRoom(this.kind, slot))[slot] = KINDS.indexOf(kind);
    (this.change = withRoom(this.change, slot))[slot] = change;
    (this.baseCost = withRoom(this.baseCost, slot))[slot] =
      PER_KIND * KINDS.indexOf(kind) + lengthCost(nameLength) + (bare ? BARE_NAME : 0);
    this.words.put(slot, words, FIELDS.place);
  }

  remove(id: string): void {
    const slot = this.find(id);
    if (slot !== NO_SLOT) this.words.remove(slot);
  }

  kindOf(slot: number): RecordKind {
    return KINDS[this.kind[slot]!]!;
  }
}
