import { DirectoryProfileService } from '@metroon/desk';
import { Locales } from '@metroon/locales';
import { searchPath } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { SitemapRepository } from './sitemap.repository';

/** The sitemap protocol's limit for one file. */
const MOST_ADDRESSES = 50_000;

const location = (address: string): string =>
  `<loc>${address.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)}</loc>`;

function document(root: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

@Injectable()
export class SitemapService {
  private readonly recordsPerPart: number;

  constructor(
    private readonly records: SitemapRepository,
    private readonly site: DirectoryProfileService,
    locales: Locales,
  ) {
    this.recordsPerPart = Math.floor(MOST_ADDRESSES / locales.languages.length) - 1;
  }

  /** Every page in every language, or an index of parts where that is too much for one file. */
  async root(reader: Reader): Promise<string> {
    const parts = await this.countParts();
    if (parts === 1) return this.part(reader, 1);
    const entries = Array.from(
      { length: parts },
      (_, index) => `<sitemap>${location(`${reader.origin}/sitemap-${index + 1}.xml`)}</sitemap>`,
    );
    return document('sitemapindex', entries);
  }

  async part({ origin }: Reader, number: number): Promise<string> {
    if (!(number >= 1 && number <= (await this.countParts()))) throw new HttpProblem(404, 'notFound');
    const { languages } = await this.site.get();
    const changes = await this.records.listChanges((number - 1) * this.recordsPerPart, this.recordsPerPart);
    const searches =
      number === 1 ? languages.map((lang) => `<url>${location(origin + searchPath(lang))}</url>`) : [];
    const pages = changes.flatMap(({ path, changedAt }) =>
      languages.map(
        (lang) =>
          `<url>${location(`${origin}/${lang}/${path}`)}<lastmod>${changedAt.toISOString().slice(0, 10)}</lastmod></url>`,
      ),
    );
    return document('urlset', [...searches, ...pages]);
  }

  private async countParts(): Promise<number> {
    return Math.max(1, Math.ceil((await this.records.count()) / this.recordsPerPart));
  }
}
