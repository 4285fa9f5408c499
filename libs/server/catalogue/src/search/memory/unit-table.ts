import { Numbering, withRoom, WordIndex, type Matches, type Vocabulary } from '@metroon/search';
import type { UnitFacts } from '@metroon/store';
import { BY_CREATOR, DEEPEST_LEVEL, lengthCost, PER_LEVEL } from '../points';
import { IdTable, NOBODY } from './id-table';

const [PUBLISHED, FIRST_AT_HOLDER] = [1, 2];
const [EARLIEST, LATEST] = [-32_768, 32_767];
const [CREATOR, UNIT, CHANGE, LINK] = [0, 1, 2, 3];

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
  /** What a unit costs whatever the query. */
  baseCost = new Float32Array(0);
  private flags = new Uint8Array(0);
  private level = new Uint16Array(0);
  private readonly levels = new Numbering<string>();
  /** An undated unit ends before it begins. */
  private from = new Int16Array(0);
  private to = new Int16Array(0);
  /** From creators to the units at which their material begins. A link lapses when its unit changes. */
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
    const [slot, root] = [this.claim(id), this.claim(facts.root)];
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
    if (slot === NOBODY) return;
    this.flags[slot] = this.change[slot] = 0;
    this.words.remove(slot);
  }

  /** The units at which the material of some creators begins. One may come more than once. */
  madeBy(creators: Matches): Matches {
    const costOf = new Float32Array(creators.slots.length > 0 ? this.authorities.size : 0).fill(Infinity);
    creators.slots.forEach((slot, index) => (costOf[slot] = creators.costs[index]!));
    const [slots, costs]: [number[], number[]] = [[], []];
    const { links, change } = this;
    for (let link = 0; costOf.length > 0 && link < this.linksEnd; link += LINK) {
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
    if (from > to || holder === NOBODY || root === NOBODY) return () => false;
    return (slot) =>
      (flags[slot]! & wanted) === wanted &&
      (!isDated || (fromOf[slot]! <= to && toOf[slot]! >= from)) &&
      (holder === undefined || holderOf[slot] === holder) &&
      (root === undefined || rootOf[slot] === root) &&
      (holders === undefined || holders[holderOf[slot]!] === 1) &&
      (levels === undefined || levels[levelOf[slot]!] === true);
  }

  private link(creator: number, unit: number, change: number): void {
    if (creator === NOBODY) return;
    if (this.linksEnd + LINK >= this.links.length) {
      const { links, linksEnd } = this;
      this.linksEnd = 0;
      for (let link = 0; link < linksEnd; link += LINK) {
        if (this.change[links[link + UNIT]!] !== links[link + CHANGE]) continue;
        links.copyWithin(this.linksEnd, link, link + LINK);
        this.linksEnd += LINK;
      }
      this.links = withRoom(links, Math.ceil(this.linksEnd * 1.1) + LINK);
    }
    this.links.set([creator, unit, change], this.linksEnd);
    this.linksEnd += LINK;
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
