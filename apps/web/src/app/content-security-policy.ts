import type { StreetTiles } from '@metroon/model';

/** A page may load nothing from elsewhere but the street tiles. In development Vite's server is allowed too. */
export function contentSecurityPolicy(
  streetTiles: StreetTiles | null,
  devOrigin: string | undefined,
  mayBeFramed: boolean,
): string {
  const tiles = /^https?:\/\/[^/]+/i.exec(streetTiles?.url ?? '')?.[0].replace('{s}', '*') ?? '';
  const vite = devOrigin ? `${devOrigin} ${devOrigin.replace('http', 'ws')} 'unsafe-inline' blob:` : '';
  const directives = [
    `default-src 'self' ${vite}`,
    `img-src 'self' data: ${tiles}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    ...(mayBeFramed ? [] : ["frame-ancestors 'self'"]),
  ];
  return directives.map((directive) => directive.trim()).join('; ');
}
