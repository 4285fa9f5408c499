import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** The requests that are being answered. */
@Injectable()
export class OpenRequests implements OnModuleInit {
  private readonly answers = new Set<ServerResponse>();
  private ending = false;

  constructor(private readonly host: HttpAdapterHost) {}

  private get server(): Server {
    return this.host.httpAdapter.getHttpServer() as Server;
  }

  onModuleInit(): void {
    this.server.prependListener('request', (_request, answer: ServerResponse) => {
      if (this.ending) answer.shouldKeepAlive = false;
      this.answers.add(answer.once('close', () => this.answers.delete(answer)));
    });
  }

  /** Takes no more connections, and waits for the answers under way. Resolves to how many are still open then. */
  async finish(seconds: number): Promise<number> {
    this.ending = true;
    this.server.close();
    for (const answer of this.answers) answer.shouldKeepAlive = false;
    const deadline = performance.now() + seconds * 1000;
    while (this.answers.size > 0 && performance.now() < deadline) await sleep(POLL_MS);
    return this.answers.size;
  }
}
