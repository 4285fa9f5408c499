import { Allow, CurrentReader, HttpProblem, RateLimits, sendPage, type Reader } from '@metroon/platform';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EmbedService } from './embed.service';
import { PrintedDirectoryService } from './printed-directory.service';
import { PrintedFindingAidService } from './printed-finding-aid.service';

/** The rate limit per IP address. Documents with fewer records are not counted. */
const LONG_DOCUMENTS = { records: 200, most: 120, minutes: 10 };

/** The query string of a page. The reader has the language of its address, unless the interface lacks that. */
function pageQuery({ url, params }: FastifyRequest, { interfaceLang }: Reader): string {
  if ((params as { lang: string }).lang !== interfaceLang) throw new HttpProblem(404, 'notFound');
  return new URLSearchParams(url.replace(/^[^?]*/, '')).toString();
}

@ApiExcludeController()
@Allow('public')
@Controller(':lang')
export class SharingController {
  constructor(
    private readonly directories: PrintedDirectoryService,
    private readonly findingAids: PrintedFindingAidService,
    private readonly embeds: EmbedService,
    private readonly limits: RateLimits,
  ) {}

  @Get('print/directory')
  async directory(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const query = pageQuery(request, reader);
    await sendPage(reply, await this.directories.render(reader, query, (size) => this.admit(request, size)));
  }

  @Get('print/descriptions/:id')
  async findingAid(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const query = pageQuery(request, reader);
    await sendPage(
      reply,
      await this.findingAids.render(reader, id, query, (size) => this.admit(request, size)),
    );
  }

  @Get('embed/map')
  async map(
    @CurrentReader() reader: Reader,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { status, page } = await this.embeds.map(reader, pageQuery(request, reader));
    await sendPage(reply, page, status);
  }

  @Get('embed/hours/:id')
  async hours(
    @CurrentReader() reader: Reader,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { status, page } = await this.embeds.hours(reader, id, pageQuery(request, reader));
    await sendPage(reply, page, status);
  }

  private async admit({ ip }: FastifyRequest, size: number): Promise<void> {
    const { records, most, minutes } = LONG_DOCUMENTS;
    if (size > records) await this.limits.hit(`print ${ip}`, most, minutes);
  }
}
