import type { AuthorityQuery } from '@metroon/model';
import { charge, filter } from '@metroon/search';
import { Injectable } from '@nestjs/common';
import type { Highlighter } from '../search/highlighter';
import { LiveIndex } from '../search/live-index';
import { pageByCost, pageOf } from '../search/ranking';
import { TextSearch } from '../search/text-search';
import { PublishedAuthorityRepository } from './published-authority.repository';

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
    const { found, highlighter } = await this.texts.find(index, q, async (reading) => ({
      found: await reading.authorities(),
    }));
    const matches = charge(filter(found, table.testFor(entityType)), table.handicap);
    const page = await pageOf(lang, query, (request) => pageByCost(matches, table, request));
    return { ...page, total: matches.slots.length, highlighter };
  }
}
