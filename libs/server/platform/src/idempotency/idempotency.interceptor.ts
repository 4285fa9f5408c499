import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Observable } from 'rxjs';
import { badParameter, HttpProblem } from '../http/http-problem';
import { KeyedRequestRepository } from './keyed-request.repository';
import { RequestKey } from './request-key';

const WRITES = ['POST', 'PUT', 'DELETE'];
const LONGEST_KEY = 255;
const KEPT_HEADERS = ['content-type', 'location', 'etag'];
/** A repeat waits this long for the first request, which may itself wait for an import. */
const PATIENCE_MS = 30_000;
const POLL_MS = 150;

interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: string;
}

/** Thrown in place of running a route again. The exception filter sends the first answer. */
export class Replay extends Error {
  constructor(private readonly answer: Answer) {
    super('The request was answered before');
  }

  sendTo(reply: FastifyReply): FastifyReply {
    const { status, headers, body } = this.answer;
    return reply
      .status(status)
      .headers({ ...headers, 'cache-control': 'no-store', 'idempotent-replayed': 'true' })
      .send(body);
  }
}

/** Runs a write that has an `Idempotency-Key` once, and gives every repeat the same answer. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  private readonly running = new WeakMap<FastifyRequest, RequestKey>();

  constructor(private readonly requests: KeyedRequestRepository) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const header = request.headers['idempotency-key'];
    if (header === undefined || !WRITES.includes(request.method) || !request.url.startsWith('/api/'))
      return next.handle();
    if (header.length === 0 || header.length > LONGEST_KEY) throw badParameter('Idempotency-Key');
    const key = new RequestKey(String(header), request);
    await this.claim(key).catch((error: unknown) => {
      // An upload that nobody reads would keep the answer from arriving.
      if (request.body instanceof Readable) request.body.resume();
      throw error;
    });
    this.running.set(request, key);
    return next.handle();
  }

  /**
   * For Fastify's `onSend` hook, which also sees the answers that routes send themselves. A refusal is not
   * kept, so that the key can be tried again. Nor is a login, whose cookie must not be given out twice.
   */
  async keepAnswer(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<void> {
    const key = this.running.get(request);
    if (!key) return;
    this.running.delete(request);
    if (reply.statusCode >= 300 || reply.hasHeader('set-cookie')) return this.requests.release(key.id);
    const headers = KEPT_HEADERS.filter((name) => reply.hasHeader(name));
    const answer: Answer = {
      status: reply.statusCode,
      headers: Object.fromEntries(headers.map((name) => [name, String(reply.getHeader(name))])),
      body: typeof payload === 'string' ? payload : undefined,
    };
    await this.requests.putAnswer(key.id, key.fingerprint, key.encrypt(JSON.stringify(answer)));
  }

  /** Resolves if this request is the one to run. Otherwise it waits for the other's answer, and throws that. */
  private async claim(key: RequestKey): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await this.requests.claim(key.id, key.fingerprint))) {
      const first = await this.requests.get(key.id);
      if (first && first.fingerprint !== key.fingerprint) throw new HttpProblem(422, 'keyReused');
      if (first?.answer) throw new Replay(JSON.parse(key.decrypt(first.answer)) as Answer);
      if (Date.now() > deadline) throw new HttpProblem(409, 'stillRunning');
      await sleep(POLL_MS);
    }
  }
}
