import {
  INHERITED_KEYS,
  isStated,
  missingEssentials,
  type Branch,
  type DescriptionList,
  type DescriptionQuery,
  type DescriptionView,
  type EssentialKey,
} from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import {
  DescriptionRepository,
  HarvestedRecordRepository,
  historyOf,
  isId,
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { authorityLink, institutionLink } from '../summaries/links';
import { SummaryService } from '../summaries/summary.service';
import { DescriptionFinder } from './description-finder';
import { UnitTexts } from './unit-texts';

/** The tree on a page opens this many levels above its unit. */
const OPEN_LEVELS = 6;
/** The siblings shown on either side of each open level. */
const NEIGHBOURS = 8;
const CHILDREN_SHOWN = 50;

@Injectable()
export class DescriptionService {
  constructor(
    private readonly published: PublishedDescriptionRepository,
    private readonly finder: DescriptionFinder,
    private readonly descriptions: DescriptionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly summaries: SummaryService,
    private readonly texts: UnitTexts,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  async list(reader: Reader, query: DescriptionQuery): Promise<DescriptionList> {
    const [{ ids, next, total, highlighter, isMatchedCreator }, holders, creators] = await Promise.all([
      this.finder.page(reader.lang, query),
      this.institutions.getMany(query.institution ? [query.institution] : []),
      this.authorities.getMany(query.creator ? [query.creator] : []),
    ]);
    const scope = [
      ...holders.values().map((holder) => institutionLink(reader, holder)),
      ...creators.values().map((creator) => authorityLink(reader, creator)),
    ];
    const units = await this.published.getMany(ids);
    const [summaries, { textsOf }] = await Promise.all([
      this.summaries.of(reader, units),
      this.texts.of(units, isMatchedCreator),
    ]);
    const items = summaries.map((summary, at) => ({
      ...summary,
      highlight: highlighter?.of(summary.title, () => textsOf(units[at])),
    }));
    return { total, items, next, didYouMean: await highlighter?.didYouMean(() => textsOf(units[0])), scope };
  }

  async get(reader: Reader, id: string): Promise<DescriptionView> {
    return this.view(reader, await this.getWithAncestors(id));
  }

  /** `line` is a unit and those above it, from the top down. */
  async view(reader: Reader, line: PublishedUnit[]): Promise<DescriptionView> {
    const unit = line.at(-1) as PublishedUnit;
    const ancestors = line.slice(0, -1);
    const { title, ...record } = unit.record;
    const origins = new Map(
      INHERITED_KEYS.map((key) => [
        key,
        isStated(record[key]) ? undefined : ancestors.findLast((above) => isStated(above.record[key])),
      ]),
    );
    const creatorsFrom = origins.get('creators');
    const [summary, creatorSummary] = await this.summaries.of(reader, [unit, creatorsFrom ?? unit]);
    if (!summary) throw new HttpProblem(404, 'noSuchRecord');
    const conditions = (
      key: 'accessConditions' | 'reproductionConditions',
    ): DescriptionView['inherited'][typeof key] => {
      const origin = origins.get(key);
      return origin?.record[key] && { from: this.summaries.link(reader, origin), value: origin.record[key] };
    };
    const holderFrom =
      summary.holder && !unit.firstAtHolder
        ? ancestors.findLast(({ firstAtHolder }) => firstAtHolder)
        : undefined;
    return {
      ...record,
      ...summary,
      creators: record.creators.map((creator, index) => ({
        ...creator,
        authorityId: summary.creatorLinks[index]?.id ?? undefined,
      })),
      titles: title,
      version: unit.version,
      ancestors: ancestors.map((above) => this.summaries.link(reader, above)),
      inherited: {
        holder: holderFrom && { from: this.summaries.link(reader, holderFrom) },
        creators: creatorsFrom && {
          from: this.summaries.link(reader, creatorsFrom),
          value: creatorSummary?.creatorLinks ?? [],
        },
        accessConditions: conditions('accessConditions'),
        reproductionConditions: conditions('reproductionConditions'),
      },
      missingEssentials:
        line.reduce<EssentialKey[] | undefined>(
          (lacking, level) => missingEssentials(level.record, lacking),
          undefined,
        ) ?? [],
      harvestedFrom: await this.harvested.getSourceName(record.rootId),
      control: historyOf(unit),
    };
  }

  /** The part of the tree that is open around a unit. `offset` is where the list of its own children begins. */
  async branches(reader: Reader, id: string, offset: number): Promise<Branch[]> {
    const line = (await this.getWithAncestors(id)).slice(-OPEN_LEVELS - 1);
    const windows = await Promise.all(
      line.map(async ({ id: parentId, childCount }, index) => {
        const below = line[index + 1];
        const start = below
          ? Math.max(0, below.rank - NEIGHBOURS)
          : Math.min(offset, Math.max(0, childCount - 1));
        const units =
          childCount > 0
            ? await this.published.getChildren(parentId, start, below ? 2 * NEIGHBOURS + 1 : CHILDREN_SHOWN)
            : [];
        return { parentId, total: childCount, offset: start, units };
      }),
    );
    const items = await this.summaries.of(
      reader,
      windows.flatMap(({ units }) => units),
    );
    return windows.map(({ units, ...branch }) => ({ ...branch, items: items.splice(0, units.length) }));
  }

  private async getWithAncestors(id: string): Promise<PublishedUnit[]> {
    const line = isId(id) ? await this.published.getWithAncestors(id) : [];
    if (line.length > 0) return line;
    const removed = isId(id) && (await this.descriptions.getRemoved(id));
    throw removed ? new HttpProblem(410, 'recordRemoved') : new HttpProblem(404, 'noSuchRecord');
  }
}
