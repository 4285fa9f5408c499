import { canonicalTag } from '@metroon/language';
import { DEFAULT_LANGUAGE, type Locales } from '@metroon/locales';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import type { Settings } from '../configuration/settings';

/** Who is asking. Services take it as their first argument. */
export interface Reader {
  /** The language in which to show records. It need not be one that the interface has. */
  lang: string;
  /** The nearest language that the interface has. */
  interfaceLang: string;
  /** The scheme and host under which the reader sees this directory. */
  origin: string;
}

declare module 'fastify' {
  interface FastifyRequest {
    reader?: Reader;
  }
}

const MOST_LANGUAGES = 10;

/** The language comes from a page's address, else from `lang`, else from `Accept-Language`. */
export function readerOf(request: FastifyRequest, locales: Locales, settings: Settings): Reader {
  const [path = '', query] = request.url.split('?');
  const inPath = locales.languages.filter((tag) => tag === path.split('/')[1]);
  const asked = [
    ...inPath,
    new URLSearchParams(query).get('lang') ?? '',
    ...new Negotiator(request).languages(),
  ];
  const wanted = asked.slice(0, MOST_LANGUAGES).flatMap((tag) => canonicalTag(tag) ?? []);
  return {
    lang: wanted[0] ?? DEFAULT_LANGUAGE,
    interfaceLang: locales.closest(wanted) ?? DEFAULT_LANGUAGE,
    origin: settings.publicOrigin ?? URL.parse(`${request.protocol}://${request.host}`)?.origin ?? '',
  };
}

export const CurrentReader = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<FastifyRequest>().reader,
);
