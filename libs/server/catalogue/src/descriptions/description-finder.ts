import { Lexicon } from '@metroon/locales';
import type { DescriptionQuery } from '@metroon/model';
import { filter, type Matches } from '@metroon/search';
import { pageByCost, pageOf, type PageRequest } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { CriteriaService } from '../search/criteria.service';
import type { Highlighter } from '../search/highlighter';
import { LiveIndex } from '../search/live-index';
import type { SearchIndex } from '../search/memory/search-index';
import { Selection } from '../search/memory/selection';
import type { UnitTable } from '../search/memory/unit-table';
import { TextSearch } from '../search/text-search';
import { DescriptionSearchRepository } from './description-search.repository';

export interface FoundUnits {
  ids: string[];
  next: string | null;
  total: number;
  highlighter?: Highlighter;
  /** With words: whether a creator has them in a name. */
  isMatchedCreator?: (id: string) => boolean;
}

/** A longer list is sorted by publication, because sorting it by title would be slow. */
const MOST_BY_TITLE = 10_000;
const LAST_RANK = 2 ** 31 - 1;

const ABOUT_HOLDERS = ['country', 'region', 'type', 'bbox', 'radiusKm', 'open', 'openOn', 'service'] as const;
const ABOUT_UNITS = ['from', 'to', 'institution', 'creator', 'fonds', 'top', 'level'] as const;

function firstRank({ after }: PageRequest, offset = 0): number {
  return Math.min(LAST_RANK, Math.max(0, after ? Math.floor(after.key) + 1 : offset));
}

/** The units that pass a test, each at the cost of its depth. */
function scan(table: UnitTable, keeps: (slot: number) => boolean): Matches {
  const all = new Int32Array(table.size);
  let count = 0;
  for (let slot = 0; slot < table.size; slot++) if (keeps(slot)) all[count++] = slot;
  const costs = new Float32Array(count);
  for (let at = 0; at < count; at++) costs[at] = table.depth[all[at] ?? 0] ?? 0;
  return { slots: all.subarray(0, count), costs };
}

@Injectable()
export class DescriptionFinder {
  constructor(
    private readonly live: LiveIndex,
    private readonly texts: TextSearch,
    private readonly criteria: CriteriaService,
    private readonly stored: DescriptionSearchRepository,
    private readonly lexicon: Lexicon,
  ) {}

  async page(lang: string, query: DescriptionQuery): Promise<FoundUnits> {
    const { parent, offset, q = '' } = query;
    if (
      parent !== undefined &&
      !q.trim() &&
      [...ABOUT_HOLDERS, ...ABOUT_UNITS].every((name) => query[name] === undefined)
    ) {
      const [page, total] = await Promise.all([
        pageOf(lang, query, (request) =>
          this.stored.pageOfChildren(parent, firstRank(request, offset), request.limit),
        ),
        this.stored.countChildren(parent),
      ]);
      return { ...page, total };
    }
    const { index, matches, text } = await this.find(query);
    const { units, authorities } = index;
    const total = matches.slots.length;
    const page = await pageOf(lang, query, (request) => {
      if (parent !== undefined) {
        const after = { key: firstRank(request, offset) - 0.5, name: '', id: '' };
        return pageByCost(matches, units, { ...request, after });
      }
      if (text || total > MOST_BY_TITLE) return pageByCost(matches, units, request);
      return this.stored.pageByTitle(
        Array.from(matches.slots, (slot) => units.idOf(slot)),
        request,
      );
    });
    const isMatchedCreator =
      text && ((id: string): boolean => text.creators.slots.includes(authorities.find(id)));
    return { ...page, total, highlighter: text?.highlighter, isMatchedCreator };
  }

  /** Every result. With `parent`, a unit's cost is its rank among its siblings. */
  async find(query: DescriptionQuery): Promise<{
    index: SearchIndex;
    matches: Matches;
    text?: { creators: Matches; highlighter: Highlighter };
  }> {
    const { q = '', parent, creator, top, institution, fonds, from, to } = query;
    const [index, criteria, related] = await Promise.all([
      this.live.get(),
      ABOUT_HOLDERS.some((name) => query[name] !== undefined) ? this.criteria.from(query) : undefined,
      (parent ?? creator) === undefined ? undefined : this.stored.findRelated({ parent, creator, top }),
    ]);
    const text = q.trim() ? await this.texts.find(index, q, (matcher) => matcher.units()) : undefined;
    const { units, institutions } = index;
    const passes = units.testFor({
      from,
      to,
      holder: institution === undefined ? undefined : institutions.find(institution),
      holders: criteria && new Selection(institutions, criteria).toMask(),
      root: fonds === undefined ? undefined : units.find(fonds),
      firstAtHolder: top && creator === undefined,
      levels: query.level?.map((word) => this.lexicon.meaning('levels', word)?.code ?? word),
    });
    const ranks = related && new Map(related.map(({ id, rank }) => [units.find(id), rank]));
    const keeps = ranks ? (slot: number): boolean => passes(slot) && ranks.has(slot) : passes;
    const matches = text ? filter(text.units, keeps) : scan(units, keeps);
    if (parent !== undefined)
      matches.slots.forEach((slot, at) => (matches.costs[at] = ranks?.get(slot) ?? 0));
    return { index, matches, text };
  }
}
