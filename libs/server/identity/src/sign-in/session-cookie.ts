import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply } from 'fastify';
import { SESSION_DAYS } from '../accounts/credential.repository';

export const SESSION_COOKIE = 'metroon_session';

export function cookieOptions(reply: FastifyReply, seconds: number): CookieSerializeOptions {
  const secure = reply.request.reader?.origin.startsWith('https:');
  return { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge: seconds };
}

export function setSession(reply: FastifyReply, secret: string): void {
  void reply.setCookie(SESSION_COOKIE, secret, cookieOptions(reply, SESSION_DAYS * 86_400));
}
