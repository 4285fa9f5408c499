import { ExplainedError, isWebAddress, LIMITS, type StreetTiles } from '@metroon/model';
import ipaddr from 'ipaddr.js';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { LOG_LEVELS, type LogLevel } from '../logging/log';

const OPENSTREETMAP = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const PROXY_NAMES = ['loopback', 'linklocal', 'uniquelocal'];
const STREET_TILE_MODES = ['offered', 'default', 'off'];

function invalid(name: string, value: string, expected: string): ExplainedError {
  return new ExplainedError('usage.setting', { name, value, expected });
}

function readStreetTiles(env: NodeJS.ProcessEnv): StreetTiles | null {
  const mode = env.STREET_TILES || 'offered';
  const url = env.STREET_TILES_URL || OPENSTREETMAP;
  if (!STREET_TILE_MODES.includes(mode)) throw invalid('STREET_TILES', mode, STREET_TILE_MODES.join(' | '));
  if (!isWebAddress(url) || !url.includes('{z}')) throw invalid('STREET_TILES_URL', url, OPENSTREETMAP);
  const attribution = env.STREET_TILES_ATTRIBUTION || '© OpenStreetMap contributors';
  return mode === 'off' ? null : { url, attribution, byDefault: mode === 'default' };
}

function readAddress(
  env: NodeJS.ProcessEnv,
  name: string,
  form: RegExp,
  example: string,
): string | undefined {
  const value = env[name] || undefined;
  // The error hides the credentials, because they may include a password.
  if (value && !(form.test(value) && URL.canParse(value)))
    throw invalid(name, value.replace(/[^/]*@/, '…@'), example);
  return value;
}

function readOidc(env: NodeJS.ProcessEnv): Settings['oidc'] {
  const issuer = readAddress(
    env,
    'OIDC_ISSUER',
    /^(https:|http:\/\/(127\.0\.0\.1|localhost)(:|\/|$))/,
    'https://login.example.org',
  );
  if (!issuer) return undefined;
  if (!env.OIDC_CLIENT_ID) throw invalid('OIDC_CLIENT_ID', '', 'metroon');
  return {
    issuer: new URL(issuer),
    clientId: env.OIDC_CLIENT_ID,
    clientSecret: env.OIDC_CLIENT_SECRET || undefined,
  };
}

const DOMAIN = /^[a-z\d][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i;
/** The pattern that the OAI-PMH schema requires of `adminEmail`. */
const OAI_EMAIL = /[^\s<>]+@[^\s<>]+\.[^\s<>]+/;

/** The namespace is not taken from the request, because an item must keep one identifier under every host name. */
function readOai(env: NodeJS.ProcessEnv, publicOrigin: string | undefined): Settings['oai'] {
  const host = publicOrigin ? new URL(publicOrigin).hostname : '';
  const namespace = env.OAI_NAMESPACE || (DOMAIN.test(host) ? host : 'metroon.invalid');
  if (!DOMAIN.test(namespace)) throw invalid('OAI_NAMESPACE', namespace, 'archives.example.org');
  const adminEmail =
    env.OAI_ADMIN_EMAIL || OAI_EMAIL.exec(env.MAIL_FROM ?? '')?.[0] || `metroon@${namespace}`;
  if (OAI_EMAIL.exec(adminEmail)?.[0] !== adminEmail)
    throw invalid('OAI_ADMIN_EMAIL', adminEmail, 'registry@example.org');
  return { namespace, adminEmail };
}

function readNumber(env: NodeJS.ProcessEnv, name: string, usual: number, most: number): number {
  const value = Number(env[name] || usual);
  if (!(value > 0 && value <= most)) throw invalid(name, env[name] ?? '', `1 … ${most}`);
  return value;
}

const listOf = (value = ''): string[] => value.split(/[\s,]+/).filter(Boolean);

/** Parses a CIDR range. A single address counts as a range that holds only itself. */
function readRange(name: string, given: string): ReturnType<typeof ipaddr.parseCIDR> {
  const family = isIP(given.replace(/\/\d+$/, ''));
  const range = given.includes('/') ? given : `${given}/${family === 4 ? 32 : 128}`;
  if (!family || !ipaddr.isValidCIDR(range)) throw invalid(name, given, '10.20.0.0/16,fd00::7');
  return ipaddr.parseCIDR(range);
}

function readProxies(env: NodeJS.ProcessEnv): string | undefined {
  const proxies = listOf(env.TRUSTED_PROXIES);
  for (const proxy of proxies) {
    // A range may also be written with a netmask.
    const range = proxy.replace(/\/\d+(\.\d+){3}$/, '');
    if (!PROXY_NAMES.includes(proxy) && readRange('TRUSTED_PROXIES', range)[1] === 0)
      throw invalid('TRUSTED_PROXIES', proxy, '10.20.0.0/16,fd00::7');
  }
  return proxies.join() || undefined;
}

/** A terminal defaults to `warn`, because request lines would scroll the address and the first admin's link away. */
function readLogLevel({ LOG_LEVEL: given }: NodeJS.ProcessEnv): LogLevel {
  const wanted = given?.toLowerCase() || (process.stderr.isTTY ? 'warn' : 'info');
  const level = LOG_LEVELS.find((one) => one === wanted);
  if (!level) throw invalid('LOG_LEVEL', wanted, LOG_LEVELS.join(' | '));
  return level;
}

function readRequestRate({ REQUESTS_PER_MINUTE: given }: NodeJS.ProcessEnv): Settings['requestRate'] {
  if (given && !/^\d{1,9}$/.test(given))
    throw invalid('REQUESTS_PER_MINUTE', given, String(LIMITS.requestsPerMinute));
  return { perMinute: Number(given || LIMITS.requestsPerMinute), countsNearby: Boolean(given) };
}

function readHarvest(env: NodeJS.ProcessEnv): Settings['harvest'] {
  return {
    allowedNetworks: listOf(env.HARVEST_ALLOWED_NETWORKS).map((given) =>
      readRange('HARVEST_ALLOWED_NETWORKS', given),
    ),
    timeoutSeconds: readNumber(env, 'HARVEST_TIMEOUT_SECONDS', 300, 3600),
    // A response must fit in one string.
    largestMegabytes: readNumber(env, 'HARVEST_MAX_MEGABYTES', 100, 500),
  };
}

const SHORTEST_SECRET = 32;

function readSecret(env: NodeJS.ProcessEnv, dataFolder: string): Settings['secret'] {
  const given = env.SECRET_KEY?.trim() || undefined;
  if (given && given.length < SHORTEST_SECRET) throw invalid('SECRET_KEY', '…', '$(openssl rand -hex 32)');
  return { given, file: resolve(dataFolder, 'secret.key') };
}

/** What an operator sets in the environment. */
export class Settings {
  /** Without it, absolute addresses use the host that the request names. */
  readonly publicOrigin: string | undefined;
  readonly streetTiles: StreetTiles | null;
  readonly smtpUrl: string | undefined;
  readonly mailFrom: string;
  readonly oidc: { issuer: URL; clientId: string; clientSecret: string | undefined } | undefined;
  readonly geocoderUrl: string | undefined;
  readonly oai: { namespace: string; adminEmail: string };
  readonly harvest: {
    /** Private or otherwise special addresses that a source may have all the same. */
    allowedNetworks: ReturnType<typeof ipaddr.parseCIDR>[];
    timeoutSeconds: number;
    largestMegabytes: number;
  };
  /** What `SecretBox` encrypts with: the operator's secret, or else the one in the file. */
  readonly secret: { given: string | undefined; file: string };
  /** The addresses of the proxies whose `X-Forwarded-*` headers are believed. */
  readonly trustedProxies: string | undefined;
  /**
   * Private addresses are limited (`countsNearby`) only if the operator set the rate, because one may be an
   * undeclared proxy.
   */
  readonly requestRate: { perMinute: number; countsNearby: boolean };
  readonly logLevel: LogLevel;
  readonly metricsToken: string | undefined;
  /** How long a server that is asked to stop waits for the answers under way. */
  readonly shutdownSeconds: number;
  /** `npm run dev` puts a module here that renders through Vite. */
  readonly renderer: string | undefined;

  constructor(env: NodeJS.ProcessEnv, dataFolder = 'data') {
    const publicUrl = env.PUBLIC_URL || undefined;
    if (publicUrl && (!isWebAddress(publicUrl) || new URL(publicUrl).pathname !== '/')) {
      throw invalid('PUBLIC_URL', publicUrl, 'https://archives.example.org');
    }
    this.publicOrigin = publicUrl && new URL(publicUrl).origin;
    this.streetTiles = readStreetTiles(env);
    this.smtpUrl = readAddress(env, 'SMTP_URL', /^smtps?:\/\//, 'smtps://user:password@mail.example.org');
    this.mailFrom = env.MAIL_FROM || `metroon@${publicUrl ? new URL(publicUrl).hostname : 'localhost'}`;
    if (!/^[^\r\n]*[^\s@<]@[^\s@>][^\r\n]*$/.test(this.mailFrom))
      throw invalid('MAIL_FROM', this.mailFrom, 'Directory <registry@example.org>');
    this.oidc = readOidc(env);
    this.geocoderUrl = readAddress(env, 'GEOCODER_URL', /^https?:\/\//, 'https://nominatim.example.org');
    this.oai = readOai(env, this.publicOrigin);
    this.harvest = readHarvest(env);
    this.secret = readSecret(env, dataFolder);
    this.trustedProxies = readProxies(env);
    this.requestRate = readRequestRate(env);
    this.logLevel = readLogLevel(env);
    this.metricsToken = env.METRICS_TOKEN || undefined;
    this.shutdownSeconds = readNumber(env, 'SHUTDOWN_SECONDS', 25, 3600);
    this.renderer = env.METROON_RENDERER || undefined;
  }
}
