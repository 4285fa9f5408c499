import {
  AuthorityService,
  DescriptionService,
  InstitutionService,
  SearchService,
  VisitListService,
} from '@metroon/catalogue';
import { DirectoryProfileService, StatisticsService } from '@metroon/desk';
import { languageName, showText } from '@metroon/language';
import { Locales } from '@metroon/locales';
import {
  authorityQuerySchema,
  descriptionQuerySchema,
  institutionQuerySchema,
  optional,
  type AnyPage,
  type Page,
  type PageRenderer,
  type RenderedPage,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import { Installation, Settings, type Reader } from '@metroon/platform';
import { PublishedInstitutionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { parse } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { searchParameters, valid } from './page-parameters';
import { PageStrings } from './page-strings';

@Injectable()
export class PageService {
  private readonly languages: Page['languages'];
  private readonly rendererUrl: string;
  private readonly strings: PageStrings;
  private renderer?: Promise<PageRenderer>;

  constructor(
    private readonly searches: SearchService,
    private readonly institutions: InstitutionService,
    private readonly descriptions: DescriptionService,
    private readonly authorities: AuthorityService,
    private readonly visitLists: VisitListService,
    private readonly published: PublishedInstitutionRepository,
    private readonly site: DirectoryProfileService,
    private readonly counts: StatisticsService,
    locales: Locales,
    private readonly settings: Settings,
    installation: Installation,
  ) {
    this.languages = locales.languages.map((tag) => ({
      tag,
      name: languageName(tag, tag).replace(/^./u, (first) => first.toLocaleUpperCase(tag)),
    }));
    this.strings = new PageStrings(locales);
    this.rendererUrl = pathToFileURL(settings.renderer ?? join(installation.web, 'server/render.js')).href;
  }

  async search(reader: Reader, query: string): Promise<RenderedPage> {
    const asked = searchParameters(query);
    // Paging applies only to the open tab. The institutions are always needed, for the map and the facets.
    const tab = ['fonds', 'creators'].find((name) => name === asked.tab);
    const [results, descriptions, authorities, showsSample] = await Promise.all([
      this.searches.list(
        reader,
        valid(institutionQuerySchema, tab ? { ...asked, limit: undefined, cursor: undefined } : asked),
      ),
      tab === 'fonds'
        ? this.descriptions.list(reader, valid(descriptionQuerySchema, { ...asked, top: String(!asked.q) }))
        : undefined,
      tab === 'creators' ? this.authorities.list(reader, valid(authorityQuerySchema, asked)) : undefined,
      this.published.hasSample(),
    ]);
    return this.render(
      reader,
      { kind: 'search', results, descriptions, authorities },
      { path: '/', query, showsSample },
    );
  }

  async description(reader: Reader, id: string, query: string): Promise<RenderedPage> {
    const { q, cursor, offset = 0 } = valid(descriptionQuerySchema, parse(query));
    const description = await this.descriptions.get(reader, id);
    const [holder, branches, found] = await Promise.all([
      description.institutionId ? this.institutions.get(reader, description.institutionId) : null,
      this.descriptions.branches(reader, id, offset),
      q?.trim() ? this.descriptions.list(reader, { q, cursor, fonds: description.rootId }) : null,
    ]);
    const showsSample = description.sample || holder?.sample === true;
    return this.render(
      reader,
      { kind: 'description', description, holder, branches, found },
      { path: `/descriptions/${id}`, query, showsSample },
    );
  }

  async authority(reader: Reader, id: string, query: string): Promise<RenderedPage> {
    const authority = await this.authorities.get(reader, id);
    return this.render(
      reader,
      { kind: 'authority', authority },
      { path: `/authorities/${id}`, query, showsSample: authority.sample },
    );
  }

  async institution(reader: Reader, id: string, query: string): Promise<RenderedPage> {
    const { date } = valid(z.object({ date: optional(z.iso.date(), '') }), parse(query));
    const institution = await this.institutions.get(reader, id, { weekFrom: date });
    const codes = [institution, ...institution.sites].flatMap(({ country }) => country ?? []);
    const countryNames = Object.fromEntries(codes.map((code) => [code, countryName(code, reader.lang)]));
    return this.render(
      reader,
      { kind: 'institution', institution, countryNames },
      { path: `/institutions/${id}`, query, showsSample: institution.sample },
    );
  }

  async visitList(reader: Reader, query: string): Promise<RenderedPage> {
    const content = await this.visitLists.get(
      reader,
      new URLSearchParams(query).get('items')?.split(',') ?? [],
    );
    const showsSample = content.groups.some(
      ({ institution, units }) => institution?.sample || units.some(({ sample }) => sample),
    );
    return this.render(reader, content, { path: '/visit', query, showsSample });
  }

  async statistics(reader: Reader): Promise<RenderedPage> {
    const statistics = await this.counts.getPublic(reader);
    return this.render(
      reader,
      { kind: 'statistics', statistics },
      { path: '/statistics', query: '', showsSample: await this.published.hasSample() },
    );
  }

  async about(reader: Reader): Promise<RenderedPage> {
    const { about } = await this.site.get();
    return this.render(
      reader,
      { kind: 'about', text: about && showText(about, reader.lang) },
      { path: '/about', query: '', showsSample: false },
    );
  }

  desk(reader: Reader, query: string): Promise<RenderedPage> {
    return this.render(reader, { kind: 'desk' }, { path: '/desk', query, showsSample: false });
  }

  error(reader: Reader, status: number, detail: string): Promise<RenderedPage> {
    return this.render(
      reader,
      { kind: 'error', status, detail },
      { path: '/', query: '', showsSample: false },
    );
  }

  async render(
    { interfaceLang: lang, origin }: Reader,
    content: AnyPage['content'],
    rest: Pick<Page, 'path' | 'query' | 'showsSample'>,
  ): Promise<RenderedPage> {
    const renderer = await (this.renderer ??= import(/* @vite-ignore */ this.rendererUrl));
    // An error page must come even when the database does not answer.
    const site = await this.site.get().catch(() => this.site.defaults);
    return renderer.renderPage({
      ...rest,
      lang,
      origin,
      content,
      strings: this.strings.get(lang, content.kind, site.name ? showText(site.name, lang).text : undefined),
      logo: site.logo,
      languages: this.languages.filter(({ tag }) => site.languages.includes(tag)),
      streetTiles: this.settings.streetTiles,
    });
  }
}
