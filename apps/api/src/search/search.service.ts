import type { Facet, FacetName, InstitutionList, InstitutionQuery } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { HttpProblem } from '../http/http-problem';
import type { Reader } from '../http/reader';
import { PublishedRepository } from '../publishing/published.repository';
import { VocabularyService } from '../vocabulary/vocabulary.service';
import type { Criteria } from './criteria';
import { CriteriaService } from './criteria.service';
import { fromCursor, toCursor } from './cursor';
import { summarise } from './institution-summary';
import { SearchRepository, type Tally } from './search.repository';

const DEFAULT_LIMIT = 20;

@Injectable()
export class SearchService {
  constructor(
    private readonly criteria: CriteriaService,
    private readonly index: SearchRepository,
    private readonly published: PublishedRepository,
    private readonly vocabulary: VocabularyService,
  ) {}

  async list(reader: Reader, query: InstitutionQuery): Promise<InstitutionList> {
    const { near, limit = DEFAULT_LIMIT, cursor, sort = near ? 'distance' : 'relevance' } = query;
    if (sort === 'distance' && !near) throw new HttpProblem(400, 'needsNear', { name: 'sort=distance' });
    const after = cursor === undefined ? undefined : fromCursor(cursor);
    const criteria = await this.criteria.from(query);
    const [ranks, tally, extent] = await Promise.all([
      this.index.page(criteria, { lang: reader.lang, sort, limit: limit + 1, after }),
      this.index.tally(criteria),
      this.index.extent(criteria),
    ]);
    const entities = [...(await this.published.getMany(ranks.slice(0, limit).map(({ id }) => id))).values()];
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
    const last = ranks.length > limit ? ranks[limit - 1] : undefined;
    return {
      total: tally.total,
      items: entities.map((entity) => summarise(reader, entity, criteria, typeLabel)),
      next: last ? toCursor(last) : null,
      facets: { country, region, type },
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
