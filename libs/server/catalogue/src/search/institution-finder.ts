import type { InstitutionFilter } from '@metroon/model';
import type { Matches } from '@metroon/search';
import { Injectable } from '@nestjs/common';
import type { Criteria } from './criteria';
import { CriteriaService } from './criteria.service';
import type { Highlighter } from './highlighter';
import { LiveIndex } from './live-index';
import { candidatesOf, everyInstitution, type Material } from './memory/holders';
import type { SearchIndex } from './memory/search-index';
import { Selection } from './memory/selection';
import { tally } from './memory/tally';
import { TextSearch } from './text-search';

export interface FoundInstitutions {
  index: SearchIndex;
  criteria: Criteria;
  /** Those with the words and the years, before the criteria are applied. Undefined if neither is asked for. */
  candidates: Matches | undefined;
  material: Material;
  /** With words: the institutions and the creators that have them. */
  text?: { own: Matches; creators: Matches; highlighter: Highlighter };
}

/** The part of a search that the list, the map and an export have in common. */
@Injectable()
export class InstitutionFinder {
  constructor(
    private readonly live: LiveIndex,
    private readonly criteria: CriteriaService,
    private readonly texts: TextSearch,
  ) {}

  async find(filter: InstitutionFilter): Promise<FoundInstitutions> {
    const { q = '', from, to } = filter;
    const [criteria, index] = await Promise.all([this.criteria.from(filter), this.live.get()]);
    const text = q.trim()
      ? await this.texts.find(index, q, async (matcher) => ({
          own: await matcher.institutions(),
          ...(await matcher.units()),
        }))
      : undefined;
    const material = { units: text?.units, period: { from, to } };
    return { index, criteria, text, material, candidates: candidatesOf(index, text?.own, material) };
  }

  /** The ids of all the results of a search, by name. */
  async findIds(filter: InstitutionFilter, lang: string): Promise<string[]> {
    const { index, criteria, candidates } = await this.find(filter);
    const { slots } = tally(
      new Selection(index.institutions, criteria),
      candidates ?? everyInstitution(index),
    ).results;
    const ranks = index.institutions.orderFor(lang).getRanks();
    return Array.from(
      slots.sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0)),
      (slot) => index.institutions.idOf(slot),
    );
  }
}
