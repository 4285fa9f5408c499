import { Allow, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Header, Param } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { SitemapService } from './sitemap.service';

const XML = 'application/xml; charset=utf-8';

/**
 * Crawlers are kept off query strings, because filters combine endlessly and the sitemap lists every institution.
 * Calendar services and harvesters obey these rules too, and their addresses have queries.
 */
const CRAWLER_RULES = `User-agent: *
Allow: /api/v1/institutions/*/hours.ics
Allow: /oai?
Disallow: /*?
Disallow: /*/print/
`;

@ApiExcludeController()
@Allow('public')
@Controller()
export class SitemapController {
  constructor(private readonly sitemap: SitemapService) {}

  @Get('sitemap.xml')
  @Header('content-type', XML)
  root(@CurrentReader() reader: Reader): Promise<string> {
    return this.sitemap.root(reader);
  }

  @Get('sitemap-:number(^\\d+).xml')
  @Header('content-type', XML)
  part(@CurrentReader() reader: Reader, @Param('number') number: string): Promise<string> {
    return this.sitemap.part(reader, Number(number));
  }

  @Get('robots.txt')
  robots(@CurrentReader() { origin }: Reader): string {
    return `${CRAWLER_RULES}Sitemap: ${origin}/sitemap.xml\n`;
  }
}
