import { Settings } from '@metroon/platform';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, fetch, type Response } from 'undici';
import { mayConnectTo } from './addresses';
import { HostResolver } from './host-resolver';
import { failureOfStatus, SourceFailure } from './source-failure';

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** A key goes to the server for which it was given, also when that moves from HTTP to HTTPS, and to no other. */
export function isSameServer(given: URL, other: URL): boolean {
  return other.origin === given.origin || (!given.port && other.origin === `https://${given.hostname}`);
}

/** The one way by which a harvest reaches another server. */
@Injectable()
export class Downloader implements OnApplicationShutdown {
  /** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
  private readonly lookup: LookupFunction = (host, { all }, done) => {
    this.addressesOf(host).then(
      (found) => (all ? done(null, found) : done(null, found[0].address, found[0].family)),
      (error: Error) => done(error, []),
    );
  };
  private agent: Agent | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly resolver: HostResolver,
  ) {}

  async onApplicationShutdown(): Promise<void> {
    await this.agent?.destroy();
  }

  /** Throws `SourceFailure`, unless it is `stopping` that ends it. */
  async get(url: URL, apiKey: string | null, stopping: AbortSignal): Promise<Buffer> {
    const seconds = this.settings.harvest.timeoutSeconds;
    const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
    try {
      return await this.read(await this.follow(url, apiKey, AbortSignal.any([stopping, timeout])));
    } catch (error) {
      stopping.throwIfAborted();
      const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      if (cause instanceof SourceFailure) throw cause;
      throw timeout.aborted
        ? new SourceFailure('timeout', { seconds }, 'later')
        : new SourceFailure('unreachable', { cause: cause.code ?? cause.message }, 'later');
    }
  }

  private async follow(first: URL, apiKey: string | null, signal: AbortSignal): Promise<Response> {
    // One time limit covers the whole exchange, so a source cannot outlast it by dripping bytes.
    this.agent ??= new Agent({ connect: { lookup: this.lookup }, headersTimeout: 0, bodyTimeout: 0 });
    let url: URL | null = first;
    for (
      let redirects = 0;
      url && /^https?:$/.test(url.protocol) && redirects <= MOST_REDIRECTS;
      redirects++
    ) {
      // No name is looked up for an address that is written out.
      const literal = url.hostname.replace(/^\[|\]$/g, '');
      if (isIP(literal) && !this.allows(literal))
        throw new SourceFailure('privateAddress', { host: url.hostname });
      const response: Response = await fetch(url, {
        dispatcher: this.agent,
        redirect: 'manual',
        signal,
        headers: {
          accept: 'text/xml, application/xml, */*;q=0.1',
          'user-agent': `Metroon (${this.settings.publicOrigin ?? 'OAI-PMH harvester'})`,
          ...(apiKey && isSameServer(first, url) && { 'x-oai-api-key': apiKey }),
        },
      });
      if (response.ok) return response;
      await response.body?.cancel();
      const location = response.headers.get('location');
      if (!location || !REDIRECTS.has(response.status))
        throw failureOfStatus(response.status, response.headers);
      url = URL.parse(location, url.href);
    }
    throw new SourceFailure('redirects');
  }

  /** The limit is on the unpacked bytes. */
  private async read({ body }: Response): Promise<Buffer> {
    const megabytes = this.settings.harvest.largestMegabytes;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      length += chunk.length;
      if (length > megabytes * 2 ** 20) throw new SourceFailure('tooLarge', { megabytes });
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  private async addressesOf(host: string): Promise<[LookupAddress, ...LookupAddress[]]> {
    const [first, ...others] = (await this.resolver.resolve(host)).filter(({ address }) =>
      this.allows(address),
    );
    if (!first) throw new SourceFailure('privateAddress', { host });
    return [first, ...others];
  }

  private allows(address: string): boolean {
    return mayConnectTo(address, this.settings.harvest.allowedNetworks);
  }
}
