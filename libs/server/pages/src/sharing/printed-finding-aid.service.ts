import { DescriptionService, InstitutionService, SummaryService } from '@metroon/catalogue';
import { ExportRepository } from '@metroon/exchange';
import { distinct, mainSite, type NumberedUnit, type RenderedPage } from '@metroon/model';
import { countryName } from '@metroon/places';
import { today, type Reader } from '@metroon/platform';
import { PublishedDescriptionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { PageService } from '../rendering/page.service';
import { contentsOf, numberedOutline, placesAbove, type Place } from './numbered-outline';
import { partOf } from './parts';

@Injectable()
export class PrintedFindingAidService {
  constructor(
    private readonly descriptions: DescriptionService,
    private readonly institutions: InstitutionService,
    private readonly outlines: ExportRepository,
    private readonly published: PublishedDescriptionRepository,
    private readonly summaries: SummaryService,
    private readonly pages: PageService,
  ) {}

  /** A unit with all below it. `admit` is told their number before they are read, and may refuse. */
  async render(
    reader: Reader,
    id: string,
    query: string,
    admit: (size: number) => Promise<void>,
  ): Promise<RenderedPage> {
    const description = await this.descriptions.get(reader, id);
    const places = numberedOutline(await this.outlines.getOutline(id), id);
    const { part, items, firsts } = partOf(places, query);
    await admit(places.length);
    const contents = part === 1 ? contentsOf(places) : [];
    const continued = placesAbove(items[0]);
    const [holder, units] = await Promise.all([
      description.institutionId ? this.institutions.get(reader, description.institutionId) : null,
      this.unitsAt(reader, [...firsts, ...contents, ...continued, ...items]),
    ]);
    const at = (some: Place[]): NumberedUnit[] => some.flatMap((place) => units.get(place.id) ?? []);
    const country = holder && (mainSite(holder.sites)?.country ?? holder.country);
    return this.pages.render(
      reader,
      {
        kind: 'printedFindingAid',
        date: today(),
        part,
        parts: firsts.map((first) => [
          { text: first.number, lang: 'und' },
          ...at([first]).map(({ summary }) => summary.title),
        ]),
        description,
        holder,
        holderCountry: country ? countryName(country, reader.lang) : undefined,
        total: places.length,
        contents: at(contents),
        continued: at(continued),
        units: at(items),
      },
      {
        path: `/print/descriptions/${id}`,
        query,
        showsSample: description.sample || holder?.sample === true,
      },
    );
  }

  private async unitsAt(reader: Reader, places: Place[]): Promise<Map<string, NumberedUnit>> {
    const units = await this.published.getMany(distinct(places.map(({ id }) => id)));
    const summaries = await this.summaries.of(reader, units);
    const found = new Map(units.map((unit, index) => [unit.id, { unit, summary: summaries[index] }]));
    const numbered = new Map<string, NumberedUnit>();
    for (const { id, number, depth, part } of places) {
      const { unit, summary } = found.get(id) ?? {};
      if (unit && summary)
        numbered.set(id, {
          number,
          depth,
          part,
          summary,
          record: unit.record,
          firstAtHolder: unit.firstAtHolder,
        });
    }
    return numbered;
  }
}
