import type { InstitutionView, MatchReasons } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { PublishedAuthorityRepository } from '../authorities/published-authority.repository';
import type { Reader } from '../http/reader';
import { authorityLink } from '../records/links';
import { DescriptionSearchRepository, type MaterialCriteria } from './description-search.repository';
import { PublishedDescriptionRepository } from './published-description.repository';
import { SummaryService } from './summary.service';

const FONDS_ON_PAGE = 100;
const FONDS_UNDER_RESULT = 3;

/** What institutions hold, as their own pages and their search results show it. */
@Injectable()
export class HoldingsService {
  constructor(
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly index: DescriptionSearchRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly summaries: SummaryService,
  ) {}

  async fondsOf(reader: Reader, holderId: string): Promise<InstitutionView['fonds']> {
    const { total, units } = await this.descriptions.getFonds(holderId, FONDS_ON_PAGE);
    return { total, items: await this.summaries.of(reader, units) };
  }

  /** By holder. */
  async matches(
    reader: Reader,
    criteria: MaterialCriteria,
    holderIds: string[],
  ): Promise<Map<string, Omit<MatchReasons, 'own'>>> {
    const found =
      holderIds.length > 0 ? await this.index.findFonds(criteria, holderIds, FONDS_UNDER_RESULT) : [];
    const [summaries, creators] = await Promise.all([
      this.summaries.byIds(
        reader,
        found.flatMap(({ rootId, bestId }) => [rootId, bestId]),
      ),
      this.authorities.getMany(found.flatMap(({ creatorId }) => creatorId ?? [])),
    ]);
    const byId = new Map(summaries.map((summary) => [summary.id, summary]));
    const reasons = Array.from(
      Map.groupBy(found, ({ holderId }) => holderId),
      ([holderId, matches]) => {
        const fonds = matches.flatMap(({ rootId, bestId, creatorId, matches: count }) => {
          const [root, best, creator] = [byId.get(rootId), byId.get(bestId), creators.get(creatorId ?? '')];
          const unit = best && best !== root ? { id: best.id, name: best.title, url: best.url } : null;
          return root
            ? [{ ...root, matches: count, unit, creator: creator ? authorityLink(reader, creator) : null }]
            : [];
        });
        return [holderId, { descriptions: matches[0]?.total ?? 0, fonds }] as const;
      },
    );
    return new Map(reasons);
  }
}
