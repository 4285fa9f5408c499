import { Allow, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Header, Param } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { SitemapService } from './sitemap.service';

const XML = 'application/xml; charset=utf-8';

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

  /** Crawlers are kept off query strings, because filters combine endlessly and the sitemap lists every institution. */
  @Get('robots.txt')
  robots(@CurrentReader() { origin }: Reader): string {
    return `User-agent: *\nDisallow: /*?\nDisallow: /*/print/\nSitemap: ${origin}/sitemap.xml\n`;
  }
}
