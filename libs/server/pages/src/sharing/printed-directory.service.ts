import { InstitutionFinder, SearchService, SummaryService } from '@metroon/catalogue';
import {
  institutionQuerySchema,
  type DirectoryContent,
  type DirectoryEntry,
  type RenderedPage,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import { today, type Reader } from '@metroon/platform';
import {
  countriesOf,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  type PublishedInstitutionEntity,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { searchParameters, valid } from '../rendering/page-parameters';
import { PageService } from '../rendering/page.service';
import { inDirectoryOrder, type DirectoryItem } from './directory-order';
import { partOf } from './parts';
import { PrintedDirectoryRepository } from './printed-directory.repository';

const FONDS_NAMED = 3;

function underHeadings(
  items: DirectoryItem[],
  entries: Map<string, DirectoryEntry>,
): DirectoryContent['countries'] {
  return Array.from(
    Map.groupBy(items, ({ country }) => country),
    ([country, inCountry]) => ({
      country,
      towns: Array.from(
        Map.groupBy(inCountry, ({ town }) => town),
        ([town, inTown]) => ({ ...town, entries: inTown.flatMap(({ id }) => entries.get(id) ?? []) }),
      ),
    }),
  );
}

@Injectable()
export class PrintedDirectoryService {
  constructor(
    private readonly finder: InstitutionFinder,
    private readonly searches: SearchService,
    private readonly directory: PrintedDirectoryRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly units: PublishedDescriptionRepository,
    private readonly summaries: SummaryService,
    private readonly pages: PageService,
  ) {}

  /** `admit` is told the number of records before they are read, and may refuse. */
  async render(reader: Reader, query: string, admit: (size: number) => Promise<void>): Promise<RenderedPage> {
    const filter = valid(institutionQuerySchema, searchParameters(query));
    const ids = await this.finder.findIds(filter, reader.lang);
    await admit(ids.length);
    const all = inDirectoryOrder(await this.directory.getWhereabouts(ids), reader.lang);
    const { part, items, firsts } = partOf(all, query);
    const [{ facets, didYouMean }, found] = await Promise.all([
      this.searches.list(reader, { ...filter, limit: 1 }),
      this.institutions.getMany(items.map(({ id }) => id)),
    ]);
    const entities = [...found.values()];
    const codes = new Set(entities.flatMap(({ record }) => countriesOf(record)));
    return this.pages.render(
      reader,
      {
        kind: 'printedDirectory',
        date: today(),
        part,
        parts: firsts.map(({ country, town }) => [country?.label, town.name].flatMap((text) => text ?? [])),
        total: all.length,
        facets,
        didYouMean,
        countries: underHeadings(items, await this.entries(reader, entities)),
        countryNames: Object.fromEntries(Array.from(codes, (code) => [code, countryName(code, reader.lang)])),
      },
      { path: '/print/directory', query, showsSample: entities.some(({ sample }) => sample) },
    );
  }

  private async entries(
    reader: Reader,
    entities: PublishedInstitutionEntity[],
  ): Promise<Map<string, DirectoryEntry>> {
    const held = await this.directory.getFonds(
      entities.map(({ id }) => id),
      FONDS_NAMED,
    );
    const totals = new Map(held.map(({ holderId, total }) => [holderId, total]));
    const named = Map.groupBy(
      await this.units.getMany(held.flatMap(({ ids }) => ids)),
      (unit) => unit.holderId,
    );
    return new Map(
      entities.map(({ id, sample, record }) => {
        const first = (named.get(id) ?? []).map((unit) => this.summaries.link(reader, unit).name);
        return [id, { id, sample, record, fonds: { total: totals.get(id) ?? 0, first } }];
      }),
    );
  }
}
