import { compact, languageOfCountry } from '@metroon/language';
import { Locales } from '@metroon/locales';
import { COUNTRY_CODES, countryName } from '@metroon/places';
import {
  charge,
  filter,
  firstOf,
  phrasePattern,
  readQuery,
  union,
  type Costs,
  type Matches,
  type Query,
  type WordIndex,
} from '@metroon/search';
import { countryMarker, SearchEntryRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { Highlighter } from './highlighter';
import type { IdTable } from './memory/id-table';
import type { SearchIndex } from './memory/search-index';
import { HEADING_COSTS, IN_PROSE, SUGGESTION_COSTS, UNIT_COSTS, WHOLE } from './points';

/** The index does not store word order, so the database checks phrases, in at most this many of the best matches. */
const MOST_CHECKED = 20_000;

type Table = IdTable & { words: WordIndex };

/** Matches one parsed query against the tables of the index. */
export class QueryMatcher {
  readonly highlighter: Highlighter;

  constructor(
    private readonly index: SearchIndex,
    private readonly query: Query,
    isLenient: boolean,
    private readonly entries: SearchEntryRepository,
  ) {
    this.highlighter = new Highlighter(query, index.vocabulary, isLenient);
  }

  institutions(): Promise<Matches> {
    return this.match(this.index.institutions, HEADING_COSTS);
  }

  authorities(): Promise<Matches> {
    return this.match(this.index.authorities, HEADING_COSTS);
  }

  headings(): Promise<Matches> {
    return this.match(this.index.headings, SUGGESTION_COSTS);
  }

  /** The units with the words, and the material of the creators that have them in any of their names. */
  async units(): Promise<{ units: Matches; creators: Matches }> {
    const table = this.index.units;
    const named = filter(await this.authorities(), (_slot, cost) => cost < IN_PROSE);
    const own = await this.match(table, UNIT_COSTS);
    const made = table.madeBy(named);
    const units = made.slots.length > 0 ? union(own, made) : own;
    return { units: charge(units, table.baseCost), creators: named };
  }

  private async match(table: Table, costs: Costs): Promise<Matches> {
    const withWords = table.words.withWords(this.query, costs);
    const found = this.query.phrases.length > 0 ? await this.withPhrases(table, withWords) : withWords;
    const wholes = table.words.withWholes(this.query.wholes, WHOLE);
    return wholes.slots.length > 0 ? union(found, wholes) : found;
  }

  private async withPhrases(table: Table, matches: Matches): Promise<Matches> {
    if (matches.slots.length === 0) return matches;
    const bySlot = Int32Array.from({ length: table.size }, (_, slot) => slot);
    const ids = firstOf(matches, bySlot, MOST_CHECKED).map(({ slot }) => table.idOf(slot));
    const patterns = this.query.phrases.map((phrase) => phrasePattern(phrase, this.index.vocabulary));
    const kept = new Set((await this.entries.findWithPatterns(ids, patterns)).map((id) => table.find(id)));
    return filter(matches, (slot) => kept.has(slot));
  }
}

@Injectable()
export class TextSearch {
  /** Names only, since most ISO codes are also words: "and", "per", "de". */
  private readonly countries = new Map([
    ['usa', countryMarker('US')],
    ['uk', countryMarker('GB')],
  ]);

  constructor(
    locales: Locales,
    private readonly entries: SearchEntryRepository,
  ) {
    for (const code of COUNTRY_CODES) {
      for (const lang of [languageOfCountry(code), ...locales.languages])
        this.countries.set(compact(countryName(code, lang)), countryMarker(code));
    }
  }

  /** Asks with the words as typed, and if that finds nothing, again with those that are a typing error away. */
  async find<Found extends Record<string, Matches>>(
    index: SearchIndex,
    typed: string,
    ask: (matcher: QueryMatcher) => Promise<Found>,
    isEmpty: (found: Found) => boolean = (found) =>
      Object.values(found).every(({ slots }) => slots.length === 0),
  ): Promise<Found & { highlighter: Highlighter }> {
    const attempt = async (lenient: boolean): Promise<[Found, Highlighter]> => {
      const query = readQuery(typed, index.vocabulary, {
        lenient,
        findCountry: (words) => this.countries.get(words),
      });
      const matcher = new QueryMatcher(index, query, lenient, this.entries);
      return [await ask(matcher), matcher.highlighter];
    };
    const strict = await attempt(false);
    const [found, highlighter] = isEmpty(strict[0]) ? await attempt(true) : strict;
    return { ...found, highlighter };
  }
}
