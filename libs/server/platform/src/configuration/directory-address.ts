import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Settings } from './settings';

/** The key of the setting in which a running server stores its address, so that commands can print links to it. */
export const SERVED_ORIGIN = 'origin';

/** The origin of the links in mail. It is never taken from a request, because the sender controls the `Host` header. */
@Injectable()
export class DirectoryAddress {
  constructor(
    private readonly settings: Settings,
    private readonly host: HttpAdapterHost,
  ) {}

  origin(): string {
    return (
      this.settings.publicOrigin ??
      this.host.httpAdapter
        .getInstance<FastifyInstance>()
        .listeningOrigin.replace(/\/\/(0\.0\.0\.0|\[::\])/, '//127.0.0.1')
    );
  }
}
