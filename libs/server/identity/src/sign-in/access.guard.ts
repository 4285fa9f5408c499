import { ranksAtLeast, type Role } from '@metroon/model';
import { ANY_ORIGIN, HttpProblem, LEAST_ROLE } from '@metroon/platform';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CredentialRepository } from '../accounts/credential.repository';
import { bearerToken } from './bearer-token';
import { BEFORE_ENROLMENT, SESSION_ONLY } from './route-marks';
import { RequirementService } from './second-factor/requirement.service';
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
    private readonly requirement: RequirementService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const reply = http.getResponse<FastifyReply>();
    const route = [context.getHandler(), context.getClass()];
    const least = this.reflector.getAllAndOverride<Role | 'public' | undefined>(LEAST_ROLE, route);
    const isMarked = (mark: string): boolean =>
      this.reflector.getAllAndOverride<unknown>(mark, route) === true;
    if (least === 'public' && isMarked(ANY_ORIGIN)) return true;
    const token = bearerToken(request);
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
    if (token && isMarked(SESSION_ONLY)) throw new HttpProblem(403, 'sessionOnly');
    if (!isMarked(BEFORE_ENROLMENT) && (await this.requirement.mustEnrol(account)))
      throw new HttpProblem(403, 'mustEnrol');
    request.account = account;
    return true;
  }
}
