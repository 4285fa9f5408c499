import { InstitutionService, SearchService } from '@metroon/catalogue';
import { Locales } from '@metroon/locales';
import { institutionQuerySchema, type EmbeddedContent, type Page, type RenderedPage } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { PublishedInstitutionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { searchParameters, valid } from '../rendering/page-parameters';
import { PageService } from '../rendering/page.service';

export interface EmbeddedView {
  status: number;
  page: RenderedPage;
}

@Injectable()
export class EmbedService {
  constructor(
    private readonly searches: SearchService,
    private readonly institutions: InstitutionService,
    private readonly published: PublishedInstitutionRepository,
    private readonly pages: PageService,
    private readonly locales: Locales,
  ) {}

  map(reader: Reader, query: string): Promise<EmbeddedView> {
    return this.framed(reader, { path: '/embed/map', query }, async () => {
      const results = await this.searches.list(
        reader,
        valid(institutionQuerySchema, searchParameters(query)),
      );
      return [{ kind: 'embeddedMap', results }, await this.published.hasSample()];
    });
  }

  hours(reader: Reader, id: string, query: string): Promise<EmbeddedView> {
    return this.framed(reader, { path: `/embed/hours/${id}`, query }, async () => {
      const institution = await this.institutions.get(reader, id);
      return [{ kind: 'embeddedHours', institution }, institution.sample];
    });
  }

  /** The site's own error page may not be framed, so the other site would show a broken frame with no reason. */
  private async framed(
    reader: Reader,
    address: Pick<Page, 'path' | 'query'>,
    load: () => Promise<[content: EmbeddedContent, showsSample: boolean]>,
  ): Promise<EmbeddedView> {
    try {
      const [content, showsSample] = await load();
      return { status: 200, page: await this.pages.render(reader, content, { ...address, showsSample }) };
    } catch (error) {
      if (!(error instanceof HttpProblem)) throw error;
      const detail = this.locales.translator(reader.interfaceLang)(error);
      return {
        status: error.status,
        page: await this.pages.render(
          reader,
          { kind: 'embeddedProblem', detail },
          { ...address, showsSample: false },
        ),
      };
    }
  }
}
