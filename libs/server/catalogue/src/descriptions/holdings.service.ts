import { distinct, type InstitutionView, type MatchReasons } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import type { SearchedText } from '@metroon/search';
import { PublishedDescriptionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { FoundInstitutions } from '../search/institution-finder';
import { fondsOf } from '../search/memory/holders';
import { authorityLink } from '../summaries/links';
import { SummaryService } from '../summaries/summary.service';
import { UnitTexts } from './unit-texts';

const FONDS_ON_PAGE = 100;
const FONDS_UNDER_RESULT = 3;

export interface HeldMatches {
  /** By holder. */
  reasons: Map<string, Omit<MatchReasons, 'own'>>;
  textsOfBest(holderId: string | undefined): SearchedText[];
}

/** What institutions hold, as their own pages and their search results show it. */
@Injectable()
export class HoldingsService {
  constructor(
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly summaries: SummaryService,
    private readonly texts: UnitTexts,
  ) {}

  async fondsOf(reader: Reader, holderId: string): Promise<InstitutionView['fonds']> {
    const { total, units } = await this.descriptions.getFonds(holderId, FONDS_ON_PAGE);
    return { total, items: await this.summaries.of(reader, units) };
  }

  async matches(
    reader: Reader,
    { index, material, text }: FoundInstitutions,
    holderIds: string[],
  ): Promise<HeldMatches> {
    const found = fondsOf(index, material, holderIds, FONDS_UNDER_RESULT);
    const all = [...found.values()].flatMap(({ fonds }) => fonds);
    const fetched = await this.descriptions.getMany(
      distinct(
        all.flatMap(({ rootId, bestId }) => [rootId, bestId]),
        String,
      ),
    );
    const units = new Map(fetched.map((unit) => [unit.id, unit]));
    const [summaries, { creatorOf, textsOf }] = await Promise.all([
      this.summaries.of(
        reader,
        all.flatMap(({ rootId }) => units.get(rootId) ?? []),
      ),
      this.texts.of(
        all.flatMap(({ bestId }) => units.get(bestId) ?? []),
        text && ((id) => text.creators.slots.includes(index.authorities.find(id))),
      ),
    ]);
    const roots = new Map(summaries.map((summary) => [summary.id, summary]));
    const reasons = Array.from(found, ([holderId, { total, fonds }]) => {
      const shown = fonds.flatMap(({ rootId, bestId, matches }) => {
        const root = roots.get(rootId);
        const best = units.get(bestId);
        if (!root || !best) return [];
        const link = this.summaries.link(reader, best);
        const creator = creatorOf(best);
        const highlight = text?.highlighter.of(link.name, () => textsOf(best));
        const where = bestId === rootId ? { highlight, unit: null } : { unit: { ...link, highlight } };
        return [{ ...root, ...where, matches, creator: creator ? authorityLink(reader, creator) : null }];
      });
      return [holderId, { descriptions: total, fonds: shown }] as const;
    });
    return {
      reasons: new Map(reasons),
      textsOfBest: (holderId = '') => textsOf(units.get(found.get(holderId)?.fonds[0]?.bestId ?? '')),
    };
  }
}
