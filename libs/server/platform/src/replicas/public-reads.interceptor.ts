import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import type { Observable } from 'rxjs';
import { ANY_ORIGIN, LEAST_ROLE } from '../http/allow';
import { PublicReads } from './public-reads';

/** Lets the public routes that change nothing read from replicas. */
@Injectable()
export class PublicReadsInterceptor implements NestInterceptor {
  constructor(
    private readonly reflector: Reflector,
    private readonly reads: PublicReads,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const declared = (key: string): unknown =>
      this.reflector.getAllAndOverride(key, [context.getHandler(), context.getClass()]);
    const { method } = context.switchToHttp().getRequest<FastifyRequest>();
    return declared(LEAST_ROLE) === 'public' &&
      (method === 'GET' || method === 'HEAD' || declared(ANY_ORIGIN))
      ? this.reads.asPublicRequest(() => next.handle())
      : next.handle();
  }
}
