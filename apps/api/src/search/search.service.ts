import { Locales } from '@metroon/locales';
import type { Facet, FacetName, InstitutionList, InstitutionQuery, MatchReasons } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../descriptions/holdings.service';
import { HttpProblem } from '../http/http-problem';
import type { Reader } from '../http/reader';
import { PublishedRepository } from '../publishing/published.repository';
import { serviceFacet } from '../visits/service-values';
import { Timetables } from '../visits/timetables';
import { VocabularyService } from '../vocabulary/vocabulary.service';
import type { Criteria } from './criteria';
import { CriteriaService } from './criteria.service';
import { summarise } from './institution-summary';
import { pageOf } from './ranking';
import { SearchRepository, type Tally } from './search.repository';

@Injectable()
export class SearchService {
  constructor(
    private readonly criteria: CriteriaService,
    private readonly index: SearchRepository,
    private readonly published: PublishedRepository,
    private readonly timetables: Timetables,
    private readonly locales: Locales,
    private readonly holdings: HoldingsService,
    private readonly vocabulary: VocabularyService,
  ) {}

  async list(reader: Reader, query: InstitutionQuery): Promise<InstitutionList> {
    const { near, sort = near ? 'distance' : 'relevance' } = query;
    if (sort === 'distance' && !near) throw new HttpProblem(400, 'needsNear', { name: 'sort=distance' });
    const criteria = await this.criteria.from(query);
    const [{ ids, next }, tally, extent, services] = await Promise.all([
      pageOf(reader.lang, query, (request) => this.index.page(criteria, sort, request)),
      this.index.tally(criteria),
      this.index.extent(criteria),
      this.index.countServices(criteria),
    ]);
    const entities = [...(await this.published.getMany(ids)).values()];
    const facet = (name: FacetName): Promise<Facet> => this.facet(reader, name, criteria, tally);
    const [country, region, type, typeLabel] = await Promise.all([
      facet('country'),
      facet('region'),
      facet('type'),
      this.vocabulary.labeller(
        'type',
        entities.flatMap(({ record }) => record.types),
        reader.lang,
      ),
    ]);
    const { material } = criteria;
    const [own, held] = await Promise.all([
      this.index.matchingByThemselves(ids, criteria),
      material && this.holdings.matches(reader, material, ids),
    ]);
    const matched = (id: string): MatchReasons | undefined =>
      held && { own: own.has(id), descriptions: 0, fonds: [], ...held.get(id) };
    return {
      total: tally.total,
      items: entities.map((entity) => ({
        ...summarise(reader, entity, criteria, typeLabel, this.timetables),
        matched: matched(entity.id),
      })),
      next,
      facets: {
        country,
        region,
        type,
        service: serviceFacet(services, criteria.services, reader.interfaceLang, this.locales),
      },
      extent,
      unplaced: tally.unplaced,
    };
  }

  /** A chosen value stays in the facet when nothing has it, so that it can be taken back. */
  private async facet(reader: Reader, name: FacetName, criteria: Criteria, tally: Tally): Promise<Facet> {
    const counts = new Map([
      ...criteria.facets[name].map((value) => [value, 0] as const),
      ...tally[name].map(({ value, count }) => [value, count] as const),
    ]);
    const label = await this.vocabulary.labeller(name, [...counts.keys()], reader.lang);
    const { compare } = new Intl.Collator(reader.lang);
    return Array.from(counts, ([value, count]) => ({ ...label(value), count })).sort(
      (a, b) => b.count - a.count || compare(a.label.text, b.label.text),
    );
  }
}
