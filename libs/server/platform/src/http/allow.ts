import type { Account, Role } from '@metroon/model';
import { applyDecorators, createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { ApiBearerAuth } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ApiProblem } from './api-reference';
import type { Reader } from './reader';

export const LEAST_ROLE = 'leastRole';
export const ANY_ORIGIN = 'anyOrigin';

/** A reader who is signed in. */
export interface Actor extends Reader {
  account: Account;
}

declare module 'fastify' {
  interface FastifyRequest {
    account?: Account;
  }
}

/** The least role that may call a route. A route without it is refused to everyone. */
export function Allow(role: Role | 'public'): MethodDecorator & ClassDecorator {
  const documented =
    role === 'public'
      ? []
      : [
          ApiBearerAuth(),
          ApiProblem(401, 'There is no login.'),
          ApiProblem(403, "It lies outside the account's role or scope."),
        ];
  return applyDecorators(SetMetadata(LEAST_ROLE, role), ...documented);
}

/** For a public route that is called by POST but changes nothing: pages of other sites may call it too. */
export const AnyOrigin = (): MethodDecorator & ClassDecorator => SetMetadata(ANY_ORIGIN, true);

export const CurrentActor = createParamDecorator((_data: unknown, context: ExecutionContext) => {
  const { reader, account } = context.switchToHttp().getRequest<FastifyRequest>();
  return { ...reader, account };
});
