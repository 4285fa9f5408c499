import { Numbering, withRoom, WordIndex, type Matches, type Vocabulary } from '@metroon/search';
import type { UnitFacts } from '@metroon/store';
import { BY_CREATOR, DEEPEST_LEVEL, lengthCost, PER_LEVEL } from '../points';
import { IdTable, NO_SLOT } from './id-table';

// The bits of `flags`.
const PUBLISHED = 1;
const FIRST_AT_HOLDER = 2;
// The range of years that 16 bits hold.
const EARLIEST = -32_768;
const LATEST = 32_767;
// The offsets of a link's fields in `links`.
const CREATOR = 0;
const UNIT = 1;
const CHANGE = 2;
const LINK_LENGTH = 3;

const clamp = (year: number): number => Math.max(EARLIEST, Math.min(LATEST, year));

/** What is asked of units besides words. Records are given by their slots. */
export interface UnitFilter {
  from?: number;
  to?: number;
  holder?: number;
  /** By slot: whether a holder's units count. */
  holders?: Uint8Array;
  root?: number;
  firstAtHolder?: boolean;
  levels?: string[];
}

/** The published descriptions, as columns by slot. */
export class UnitTable extends IdTable {
  readonly words: WordIndex;
  holder = new Int32Array(0);
  root = new Int32Array(0);
  depth = new Uint8Array(0);
  change = new Float64Array(0);
  /** The part of a unit's ranking cost that does not depend on the query. */
  baseCost = new Float32Array(0);
  private flags = new Uint8Array(0);
  private level = new Uint16Array(0);
  private readonly levels = new Numbering<string>();
  /** An undated unit has `from` after `to`, so that it matches no period. */
  private from = new Int16Array(0);
  private to = new Int16Array(0);
  /**
   * Triples of a creator, a unit at which its material begins, and that unit's change number. A triple with an
   * older number is ignored.
   */
  private links = new Float64Array(0);
  private linksEnd = 0;

  constructor(
    vocabulary: Vocabulary,
    private readonly institutions: IdTable,
    private readonly authorities: IdTable,
  ) {
    super();
    this.words = new WordIndex(vocabulary);
  }

  put(id: string, facts: UnitFacts, words: string, change: number): void {
    const slot = this.claim(id);
    const root = this.claim(facts.root);
    if (this.size > this.flags.length) this.grow();
    const [from, to] = facts.years ?? [LATEST, EARLIEST];
    this.flags[slot] = PUBLISHED | (facts.firstAtHolder ? FIRST_AT_HOLDER : 0);
    this.holder[slot] = this.institutions.claim(facts.holder);
    this.root[slot] = root;
    this.depth[slot] = Math.min(facts.depth, 255);
    this.change[slot] = change;
    this.baseCost[slot] = PER_LEVEL * Math.min(facts.depth, DEEPEST_LEVEL) + lengthCost(facts.nameLength);
    this.level[slot] = this.levels.numberOf(facts.level ?? '', facts.level ?? '');
    this.from[slot] = clamp(from ?? EARLIEST);
    this.to[slot] = clamp(to ?? LATEST);
    for (const creator of facts.creators ?? []) this.link(this.authorities.claim(creator), slot, change);
    this.words.put(slot, words);
  }

  remove(id: string): void {
    const slot = this.find(id);
    if (slot === NO_SLOT) return;
    this.flags[slot] = this.change[slot] = 0;
    this.words.remove(slot);
  }

  /** The units at which the material of some creators begins. One may come more than once. */
  madeBy(creators: Matches): Matches {
    const costOf = new Float32Array(creators.slots.length > 0 ? this.authorities.size : 0).fill(Infinity);
    creators.slots.forEach((slot, index) => (costOf[slot] = creators.costs[index]!));
    const slots: number[] = [];
    const costs: number[] = [];
    const { links, change } = this;
    for (let link = 0; costOf.length > 0 && link < this.linksEnd; link += LINK_LENGTH) {
      const cost = costOf[links[link + CREATOR]!]!;
      if (cost === Infinity || change[links[link + UNIT]!] !== links[link + CHANGE]) continue;
      slots.push(links[link + UNIT]!);
      costs.push(cost + BY_CREATOR);
    }
    return { slots: Int32Array.from(slots), costs: Float32Array.from(costs) };
  }

  /** Whether the unit in a slot is published and passes a filter. */
  testFor(filter: UnitFilter): (slot: number) => boolean {
    const { flags, holder: holderOf, root: rootOf, level: levelOf, from: fromOf, to: toOf } = this;
    const { holder, holders, root, from = EARLIEST + 1, to = LATEST - 1 } = filter;
    const isDated = (filter.from ?? filter.to) !== undefined;
    const wanted = PUBLISHED | (filter.firstAtHolder ? FIRST_AT_HOLDER : 0);
    const levels = filter.levels?.length
      ? this.levels.values.map((level) => filter.levels?.includes(level))
      : undefined;
    if (from > to || holder === NO_SLOT || root === NO_SLOT) return () => false;
    return (slot) =>
      (flags[slot]! & wanted) === wanted &&
      (!isDated || (fromOf[slot]! <= to && toOf[slot]! >= from)) &&
      (holder === undefined || holderOf[slot] === holder) &&
      (root === undefined || rootOf[slot] === root) &&
      (holders === undefined || holders[holderOf[slot]!] === 1) &&
      (levels === undefined || levels[levelOf[slot]!] === true);
  }

  private link(creator: number, unit: number, change: number): void {
    if (creator === NO_SLOT) return;
    if (this.linksEnd + LINK_LENGTH >= this.links.length) {
      const { links, linksEnd } = this;
      this.linksEnd = 0;
      for (let link = 0; link < linksEnd; link += LINK_LENGTH) {
        if (this.change[links[link + UNIT]!] !== links[link + CHANGE]) continue;
        links.copyWithin(this.linksEnd, link, link + LINK_LENGTH);
        this.linksEnd += LINK_LENGTH;
      }
      this.links = withRoom(links, Math.ceil(this.linksEnd * 1.1) + LINK_LENGTH);
    }
    this.links.set([creator, unit, change], this.linksEnd);
    this.linksEnd += LINK_LENGTH;
  }

  private grow(): void {
    const { size } = this;
    this.holder = withRoom(this.holder, size);
    this.root = withRoom(this.root, size);
    this.depth = withRoom(this.depth, size);
    this.change = withRoom(this.change, size);
    this.flags = withRoom(this.flags, size);
    this.baseCost = withRoom(this.baseCost, size);
    this.level = withRoom(this.level, size);
    this.from = withRoom(this.from, size);
    this.to = withRoom(this.to, size);
  }
}
