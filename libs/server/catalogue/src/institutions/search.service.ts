import { remembering } from '@metroon/language';
import { Locales } from '@metroon/locales';
import type { Facet, FacetName, InstitutionList, InstitutionQuery } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { institutionTexts, pageOf, PublishedInstitutionRepository, Timetables } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../descriptions/holdings.service';
import { serviceFacet } from '../hours/service-values';
import { InstitutionFinder } from '../search/institution-finder';
import { LiveIndex } from '../search/live-index';
import { extentOf } from '../search/memory/extent';
import { everyInstitution } from '../search/memory/holders';
import { institutionPage } from '../search/memory/institution-page';
import { Selection } from '../search/memory/selection';
import { tally } from '../search/memory/tally';
import { summarise } from './institution-summary';

const MOST_FACET_VALUES = 300;

const collatorOf = remembering((lang) => new Intl.Collator(lang));

@Injectable()
export class SearchService {
  constructor(
    private readonly finder: InstitutionFinder,
    private readonly published: PublishedInstitutionRepository,
    private readonly timetables: Timetables,
    private readonly locales: Locales,
    private readonly holdings: HoldingsService,
    private readonly live: LiveIndex,
  ) {}

  async list(reader: Reader, query: InstitutionQuery): Promise<InstitutionList> {
    const { near, sort = near ? 'distance' : 'relevance' } = query;
    if (sort === 'distance' && !near) throw new HttpProblem(400, 'needsNear', { name: 'sort=distance' });
    const found = await this.finder.find(query);
    const { index, criteria, text } = found;
    const table = index.institutions;
    const selection = new Selection(table, criteria);
    const { results, unplaced, facets, services } = tally(
      selection,
      found.candidates ?? everyInstitution(index),
    );
    const extent = extentOf(table.sites, selection.pinsOf(results.slots));
    const { ids, next } = await pageOf(reader.lang, query, (request) =>
      institutionPage(selection, results, sort, request),
    );
    const facet = (name: FacetName): Facet => this.facet(reader, name, criteria.facets[name], facets[name]);
    const [published, held] = await Promise.all([
      this.published.getMany(ids),
      text || (query.from ?? query.to) !== undefined ? this.holdings.matches(reader, found, ids) : undefined,
    ]);
    const entities = [...published.values()];
    const typeLabel = this.live.labels.of('type', reader.lang);
    const current = new Selection(table, criteria);
    const items = entities.map((entity) => {
      const summary = summarise(reader, entity, current, typeLabel, this.timetables);
      const own = text?.own.slots.includes(table.find(entity.id)) ?? false;
      return {
        ...summary,
        highlight: text?.highlighter.of(summary.name, () => (own ? institutionTexts(entity.record) : [])),
        matched: held && { own, descriptions: 0, fonds: [], ...held.reasons.get(entity.id) },
      };
    });
    const [best] = entities;
    return {
      total: results.slots.length,
      items,
      next,
      didYouMean: await text?.highlighter.didYouMean(() =>
        best && items[0]?.matched?.own ? institutionTexts(best.record) : (held?.textsOfBest(best?.id) ?? []),
      ),
      facets: {
        country: facet('country'),
        region: facet('region'),
        type: facet('type'),
        service: serviceFacet(services, criteria.services, reader.interfaceLang, this.locales),
      },
      extent,
      unplaced,
    };
  }

  /** A chosen value stays in the facet even with no results, so that the reader can deselect it. */
  private facet(reader: Reader, name: FacetName, chosen: string[], all: Map<string, number>): Facet {
    const most = [...all]
      .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1))
      .slice(0, MOST_FACET_VALUES);
    const counts = new Map([...most, ...chosen.map((value) => [value, all.get(value) ?? 0] as const)]);
    const label = this.live.labels.of(name, reader.lang);
    const { compare } = collatorOf(reader.lang);
    return Array.from(counts, ([value, count]) => ({ value, label: label(value).label, count })).sort(
      (a, b) => b.count - a.count || compare(a.label.text, b.label.text),
    );
  }
}
