import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import { Settings } from '../configuration/settings';
import { RateLimits } from './rate-limits';

const MINUTE_MS = 60_000;
const SHARE_MS = 1000;
/** A count is written to the database only from this share of the allowance, so most clients cause no write. */
const SHARED_FROM = 1 / 20;
const PRIVATE_RANGES = ['loopback', 'private', 'uniqueLocal'];

interface Count {
  /** The hits on all processes, as far as this one knows them. */
  hits: number;
  unshared: number;
  until: number;
}

/** Counts each client's requests in memory, and once a second adds the busy ones up with the other processes. */
@Injectable()
export class RequestRate implements OnModuleDestroy {
  private readonly counts = new Map<string, Count>();
  private readonly timer = setInterval(() => void this.share(), SHARE_MS).unref();
  private sharing = false;

  constructor(
    private readonly limits: RateLimits,
    private readonly settings: Settings,
  ) {}

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  /** Counts a request. If it is one too many, tells how many seconds the client must wait. */
  hit(address: string): number | undefined {
    const client = this.clientAt(address);
    const now = Date.now();
    if (!client) return undefined;
    let count = this.counts.get(client);
    if (!count || count.until <= now) {
      count = { hits: 0, unshared: 0, until: now + MINUTE_MS };
      this.counts.set(client, count);
    }
    if (count.hits >= this.settings.requestRate.perMinute) return Math.ceil((count.until - now) / 1000);
    count.hits++;
    count.unshared++;
    return undefined;
  }

  /**
   * The key under which an address is counted, if it is. IPv6 counts by /64, because one subscriber has all
   * of that.
   */
  private clientAt(address: string): string | undefined {
    const { perMinute, countsNearby } = this.settings.requestRate;
    if (perMinute === 0 || !ipaddr.isValid(address)) return undefined;
    const parsed = ipaddr.process(address);
    if (!countsNearby && PRIVATE_RANGES.includes(parsed.range())) return undefined;
    return `requests from ${parsed.toByteArray().slice(0, 8).join('.')}`;
  }

  private async share(): Promise<void> {
    if (this.sharing) return;
    const least = this.settings.requestRate.perMinute * SHARED_FROM;
    const added = new Map<string, number>();
    for (const [client, count] of this.counts) {
      if (count.until <= Date.now()) this.counts.delete(client);
      else if (count.unshared > 0 && count.hits >= least) {
        added.set(client, count.unshared);
        count.unshared = 0;
      }
    }
    if (added.size === 0) return;
    this.sharing = true;
    // While the database is away, each process goes by its own count.
    const totals = await this.limits.add(added, 1).catch(() => []);
    this.sharing = false;
    for (const { key, hits, seconds } of totals) {
      const count = this.counts.get(key);
      if (count) Object.assign(count, { hits: hits + count.unshared, until: Date.now() + seconds * 1000 });
    }
  }
}
