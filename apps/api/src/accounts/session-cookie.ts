import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply } from 'fastify';

export const SESSION_COOKIE = 'metroon_session';
export const SESSION_DAYS = 14;

export function cookieOptions(reply: FastifyReply, seconds: number): CookieSerializeOptions {
  const secure = reply.request.reader?.origin.startsWith('https:');
  return { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge: seconds };
}

export function setSession(reply: FastifyReply, secret: string): void {
  void reply.setCookie(SESSION_COOKIE, secret, cookieOptions(reply, SESSION_DAYS * 86_400));
}
