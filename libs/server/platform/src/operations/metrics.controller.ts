import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import { Allow } from '../http/allow';
import { digestOf } from '../digests/secret';
import { Settings } from '../configuration/settings';
import { ApiProblem } from '../http/api-reference';
import { HttpProblem } from '../http/http-problem';
import { MetricsService } from './metrics.service';

/** Forwarded requests do not count, because those from a local proxy arrive from loopback too. */
function isFromThisMachine({ socket: { remoteAddress }, headers }: FastifyRequest): boolean {
  const isPassedOn = ['x-forwarded-for', 'x-real-ip', 'forwarded'].some((name) => name in headers);
  return !isPassedOn && !!remoteAddress && ipaddr.process(remoteAddress).range() === 'loopback';
}

@ApiTags('Service')
@Allow('public')
@Controller()
export class MetricsController {
  constructor(
    private readonly metrics: MetricsService,
    private readonly settings: Settings,
  ) {}

  @Get('metrics')
  @ApiOperation({ summary: "This process's figures, for Prometheus" })
  @ApiProduces('text/plain')
  @ApiProblem(
    403,
    'It needs `METRICS_TOKEN` as a bearer token or, where none is set, a request from the same machine.',
  )
  async read(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { metricsToken } = this.settings;
    const mayRead = metricsToken
      ? digestOf(request.headers.authorization ?? '') === digestOf(`Bearer ${metricsToken}`)
      : isFromThisMachine(request);
    if (!mayRead) throw new HttpProblem(403, 'operations:metricsRefused');
    await reply.type(this.metrics.contentType).send(await this.metrics.read());
  }
}
