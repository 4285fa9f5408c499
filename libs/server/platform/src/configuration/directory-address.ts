import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Settings } from './settings';

/** The key of the setting in which a server leaves its address for the commands. */
export const SERVED_ORIGIN = 'origin';

/** Where links in mail lead. It never comes from a request, whose `Host` anyone can choose. */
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
