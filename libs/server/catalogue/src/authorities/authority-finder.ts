import type { AuthorityQuery, EntityType } from '@metroon/model';
import { charge, filter, type Matches } from '@metroon/search';
import { pageByCost, pageOf, PublishedAuthorityRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { Highlighter } from '../search/highlighter';
import { LiveIndex } from '../search/live-index';
import type { SearchIndex } from '../search/memory/search-index';
import { TextSearch } from '../search/text-search';

@Injectable()
export class AuthorityFinder {
  constructor(
    private readonly live: LiveIndex,
    private readonly texts: TextSearch,
    private readonly published: PublishedAuthorityRepository,
  ) {}

  async page(
    lang: string,
    query: AuthorityQuery,
  ): Promise<{ ids: string[]; next: string | null; total: number; highlighter?: Highlighter }> {
    const { q = '', entityType } = query;
    const index = await this.live.get();
    const table = index.authorities;
    if (!q.trim()) {
      const page = await pageOf(lang, query, (request) => this.published.pageByName(entityType, request));
      return { ...page, total: table.count(entityType) };
    }
    const { matches, highlighter } = await this.match(index, q, entityType);
    const page = await pageOf(lang, query, (request) => pageByCost(matches, table, request));
    return { ...page, total: matches.slots.length, highlighter };
  }

  /** The ids of all the results of a search. */
  async findIds({ q = '', entityType }: Partial<AuthorityQuery>): Promise<string[]> {
    const index = await this.live.get();
    const table = index.authorities;
    const slots = q.trim()
      ? (await this.match(index, q, entityType)).matches.slots
      : Int32Array.from({ length: table.size }, (_, slot) => slot).filter(table.testFor(entityType));
    return Array.from(slots, (slot) => table.idOf(slot));
  }

  private async match(
    index: SearchIndex,
    q: string,
    entityType: EntityType | undefined,
  ): Promise<{ matches: Matches; highlighter: Highlighter }> {
    const table = index.authorities;
    const { found, highlighter } = await this.texts.find(index, q, async (matcher) => ({
      found: await matcher.authorities(),
    }));
    return { matches: charge(filter(found, table.testFor(entityType)), table.baseCost), highlighter };
  }
}
