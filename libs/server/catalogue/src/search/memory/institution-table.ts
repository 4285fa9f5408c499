import type { TimetableDefinition } from '@metroon/hours';
import { baseLanguage, originalOf, textIn, type Text } from '@metroon/language';
import type { FacetName } from '@metroon/model';
import { Numbering, withRoom, WordIndex, type Vocabulary } from '@metroon/search';
import type { InstitutionFacts } from '@metroon/store';
import { LRUCache } from 'lru-cache';
import { FACET_NAMES } from '../criteria';
import { lengthCost } from '../points';
import { IdTable } from './id-table';
import { NameOrder } from './name-order';
import { NO_TIMETABLE, SITE, SiteRows } from './site-rows';

export const INSTITUTION = { published: 1, placed: 2 } as const;
const MOST_ORDERS = 24;

export interface PinFacts {
  id: string;
  heading: Text | undefined;
  approximate: boolean;
  rooms: { definition: TimetableDefinition | undefined; unconfirmed: boolean }[];
}

/** The values that institutions have in one facet. Far fewer sets of values exist than institutions. */
export class FacetColumn {
  readonly sets = new Numbering<string[]>();
  bySlot = new Int32Array(0);
}

/** The published institutions, as columns by slot. */
export class InstitutionTable extends IdTable {
  /** How many times `put` has been called. */
  changes = 0;
  readonly words: WordIndex;
  readonly sites = new SiteRows();
  readonly facets: Record<FacetName, FacetColumn> = {
    country: new FacetColumn(),
    region: new FacetColumn(),
    type: new FacetColumn(),
  };
  flags = new Uint8Array(0);
  /** The part of an institution's ranking cost that does not depend on the query. */
  baseCost = new Float32Array(0);
  firstSite = new Int32Array(0);
  siteCount = new Int32Array(0);
  /** Most names have one language, and are kept without the objects of a `Text`. */
  private readonly headings: (Text | string | undefined)[] = [];
  private readonly languages = new Numbering<string>();
  private language = new Int32Array(0);
  private readonly translatedInto = new Set<string>();
  private readonly orders = new LRUCache<string, NameOrder>({ max: MOST_ORDERS });

  constructor(vocabulary: Vocabulary) {
    super();
    this.words = new WordIndex(vocabulary);
  }

  override claim(id: string | undefined): number {
    const slot = super.claim(id);
    if (slot < this.headings.length) return slot;
    this.headings.push(undefined);
    this.flags = withRoom(this.flags, slot);
    this.baseCost = withRoom(this.baseCost, slot);
    this.firstSite = withRoom(this.firstSite, slot);
    this.siteCount = withRoom(this.siteCount, slot);
    this.language = withRoom(this.language, slot);
    for (const facet of Object.values(this.facets)) facet.bySlot = withRoom(facet.bySlot, slot);
    return slot;
  }

  put(id: string, facts: InstitutionFacts, words: string): void {
    const { heading, sites } = facts;
    const slot = this.claim(id);
    this.sites.unpin(this.firstSite[slot]!, this.siteCount[slot]!);
    if (sites.length > this.siteCount[slot]!) this.firstSite[slot] = this.sites.reserve(sites.length);
    this.siteCount[slot] = sites.length;
    this.sites.write(this.firstSite[slot]!, slot, sites);
    this.flags[slot] = INSTITUTION.published | (sites.some(({ point }) => point) ? INSTITUTION.placed : 0);
    for (const name of FACET_NAMES)
      this.facets[name].bySlot[slot] = this.facets[name].sets.numberOf(facts[name]);
    const { text, lang } = originalOf(heading);
    const tags = Object.keys(heading.texts);
    if (tags.length > 1) for (const tag of tags) this.translatedInto.add(baseLanguage(tag));
    this.headings[slot] = tags.length > 1 ? heading : text;
    this.language[slot] = this.languages.numberOf(lang, lang);
    this.baseCost[slot] = lengthCost(text.length);
    this.words.put(slot, words);
    this.changes++;
    this.orders.forEach((order) => order.noteChange(slot));
  }

  remove(id: string): void {
    const slot = this.claim(id);
    this.flags[slot] = 0;
    this.headings[slot] = undefined;
    this.words.remove(slot);
    this.orders.forEach((order) => order.noteChange(slot));
  }

  headingOf(slot: number): Text | undefined {
    const heading = this.headings[slot];
    return typeof heading === 'string'
      ? textIn(this.languages.values[this.language[slot]!]!, heading)
      : heading;
  }

  /** What the map says of a pin that stands alone. */
  pinAt(pin: number): PinFacts {
    const { flags, timetable, timetables, owner } = this.sites;
    const slot = owner[pin]!;
    const rooms: PinFacts['rooms'] = [];
    for (
      let row = pin, end = this.firstSite[slot]! + this.siteCount[slot]!;
      row < end && this.sites.pin[row] === pin;
      row++
    ) {
      const definition =
        timetable[row] === NO_TIMETABLE ? undefined : timetables.definitionOf(timetable[row]!);
      if (flags[row]! & SITE.visitor)
        rooms.push({ definition, unconfirmed: (flags[row]! & SITE.unconfirmed) !== 0 });
    }
    return {
      id: this.idOf(slot),
      heading: this.headingOf(slot),
      approximate: (flags[pin]! & SITE.approximate) !== 0,
      rooms,
    };
  }

  /** Readers whose language has no alphabet and no names of its own share one order. */
  orderFor(reader: string): NameOrder {
    const isKnown =
      this.translatedInto.has(baseLanguage(reader)) || Intl.Collator.supportedLocalesOf(reader).length > 0;
    const lang = isKnown ? reader : 'en';
    let order = this.orders.get(lang);
    if (!order)
      this.orders.set(
        lang,
        (order = new NameOrder(this, lang, this.orders.values().next().value ?? undefined)),
      );
    return order;
  }
}
