import { ranksAtLeast, type Role } from '@metroon/model';
import { ANY_ORIGIN, HttpProblem, LEAST_ROLE } from '@metroon/platform';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CredentialRepository } from '../accounts/credential.repository';
import { SESSION_COOKIE } from './session-cookie';

/** Detects cross-site requests by two headers that browsers set and pages cannot forge. Other programs send neither. */
function isFromOtherSite({ headers, host, reader }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site !== 'same-origin' && site !== 'none';
  return (
    headers.origin !== undefined &&
    headers.origin !== reader?.origin &&
    URL.parse(headers.origin)?.host !== host
  );
}

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly credentials: CredentialRepository,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const reply = http.getResponse<FastifyReply>();
    const route = [context.getHandler(), context.getClass()];
    const least = this.reflector.getAllAndOverride<Role | 'public' | undefined>(LEAST_ROLE, route);
    if (least === 'public' && this.reflector.getAllAndOverride<true | undefined>(ANY_ORIGIN, route))
      return true;
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const changes = request.method !== 'GET' && request.method !== 'HEAD';
    if (changes && !token && isFromOtherSite(request)) throw new HttpProblem(403, 'otherSite');
    if (least === 'public') return true;

    void reply.header('cache-control', 'no-store');
    const account = await (token
      ? this.credentials.accountOf('token', token)
      : this.credentials.accountOf('session', request.cookies[SESSION_COOKIE]));
    if (!account) {
      void reply.header('www-authenticate', 'Bearer');
      throw new HttpProblem(401, 'signIn');
    }
    if (!least || !ranksAtLeast(account.role, least)) throw new HttpProblem(403, 'forbidden');
    request.account = account;
    return true;
  }
}
