import { ENTITY_TYPES, type EntityType } from '@metroon/model';
import { withRoom, WordIndex, type Vocabulary } from '@metroon/search';
import type { AuthorityFacts } from '@metroon/store';
import { BARE_NAME, lengthCost } from '../points';
import { IdTable } from './id-table';

const UNTYPED = ENTITY_TYPES.length + 1;

/** The published authority records, as columns by slot. */
export class AuthorityTable extends IdTable {
  readonly words: WordIndex;
  /** The part of a record's ranking cost that does not depend on the query. */
  baseCost = new Float32Array(0);
  change = new Float64Array(0);
  /** 0 for a record that is not published. */
  private type = new Uint8Array(0);

  constructor(vocabulary: Vocabulary) {
    super();
    this.words = new WordIndex(vocabulary);
  }

  put(id: string, { entityType, nameLength, bare }: AuthorityFacts, words: string, change: number): void {
    const slot = this.claim(id);
    (this.type = withRoom(this.type, slot))[slot] = entityType
      ? ENTITY_TYPES.indexOf(entityType) + 1
      : UNTYPED;
    (this.change = withRoom(this.change, slot))[slot] = change;
    (this.baseCost = withRoom(this.baseCost, slot))[slot] = lengthCost(nameLength) + (bare ? BARE_NAME : 0);
    this.words.put(slot, words);
  }

  remove(id: string): void {
    const slot = this.claim(id);
    if (slot < this.type.length) this.type[slot] = 0;
    this.words.remove(slot);
  }

  /** Whether the record in a slot is published and, if a type is given, of that type. */
  testFor(entityType: EntityType | undefined): (slot: number) => boolean {
    const wanted = entityType && ENTITY_TYPES.indexOf(entityType) + 1;
    return (slot) => (wanted ? this.type[slot] === wanted : this.type[slot]! > 0);
  }

  count(entityType: EntityType | undefined): number {
    const isWanted = this.testFor(entityType);
    let count = 0;
    for (let slot = 0; slot < this.size; slot++) if (isWanted(slot)) count++;
    return count;
  }
}
