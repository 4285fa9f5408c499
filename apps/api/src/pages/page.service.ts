import { languageName } from '@metroon/language';
import { Locales } from '@metroon/locales';
import {
  institutionQuerySchema,
  type Page,
  type PageContent,
  type PageRenderer,
  type RenderedPage,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { parse } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { Installation } from '../app/installation';
import { Settings } from '../app/settings';
import { badParameters } from '../http/http-problem';
import type { Reader } from '../http/reader';
import { InstitutionService } from '../institutions/institution.service';
import { PublishedRepository } from '../publishing/published.repository';
import { SearchService } from '../search/search.service';

@Injectable()
export class PageService {
  private readonly languages: Page['languages'];
  private readonly rendererUrl: string;

  constructor(
    private readonly searches: SearchService,
    private readonly institutions: InstitutionService,
    private readonly published: PublishedRepository,
    private readonly locales: Locales,
    private readonly settings: Settings,
    installation: Installation,
  ) {
    this.languages = locales.languages.map((tag) => ({
      tag,
      name: languageName(tag, tag).replace(/^./u, (first) => first.toLocaleUpperCase(tag)),
    }));
    this.rendererUrl = pathToFileURL(settings.renderer ?? join(installation.web, 'server/render.js')).href;
  }

  async search(reader: Reader, query: string): Promise<RenderedPage> {
    const given = parse(query);
    // The page's form sends a radius and an order whether or not it has a place.
    const placeless = given.near
      ? {}
      : { radiusKm: undefined, sort: given.sort === 'name' ? 'name' : undefined };
    const { data, error } = institutionQuerySchema.safeParse({ ...given, ...placeless });
    if (error) throw badParameters(error.issues);
    const [results, showsSample] = await Promise.all([
      this.searches.list(reader, data),
      this.published.hasSample(),
    ]);
    return this.render(reader, { kind: 'search', results }, { path: '/', query, showsSample });
  }

  async institution(reader: Reader, id: string, query: string): Promise<RenderedPage> {
    const institution = await this.institutions.get(reader, id);
    const codes = [institution, ...institution.sites].flatMap(({ country }) => country ?? []);
    const countryNames = Object.fromEntries(codes.map((code) => [code, countryName(code, reader.lang)]));
    return this.render(
      reader,
      { kind: 'institution', institution, countryNames },
      { path: `/institutions/${id}`, query, showsSample: institution.sample },
    );
  }

  about(reader: Reader): Promise<RenderedPage> {
    return this.render(reader, { kind: 'about' }, { path: '/about', query: '', showsSample: false });
  }

  error(reader: Reader, status: number, detail: string): Promise<RenderedPage> {
    return this.render(
      reader,
      { kind: 'error', status, detail },
      { path: '/', query: '', showsSample: false },
    );
  }

  private async render(
    { interfaceLang: lang, origin }: Reader,
    content: PageContent,
    rest: Pick<Page, 'path' | 'query' | 'showsSample'>,
  ): Promise<RenderedPage> {
    const renderer = (await import(/* @vite-ignore */ this.rendererUrl)) as PageRenderer;
    const strings = {
      web: this.locales.catalogue(lang, 'web'),
      standards: this.locales.catalogue(lang, 'standards'),
    };
    return renderer.renderPage({
      ...rest,
      lang,
      origin,
      content,
      strings,
      languages: this.languages,
      streetTiles: this.settings.streetTiles,
    });
  }
}
