import { Injectable } from '@nestjs/common';
import { digestOf } from '../digests/secret';
import { HttpProblem } from '../http/http-problem';
import { RateLimitRepository, type HitTotal } from './rate-limit.repository';

/** Counts attempts in PostgreSQL, so that a limit holds across processes. Keys are stored as digests. */
@Injectable()
export class RateLimits {
  constructor(private readonly counts: RateLimitRepository) {}

  /** Refuses with 429 once `key` has been hit more than `most` times within `minutes` of its first hit. */
  async hit(key: string, most: number, minutes: number): Promise<void> {
    const [total] = await this.add(new Map([[key, 1]]), minutes);
    if (total && total.hits > most) throw new HttpProblem(429, 'tooMany', { minutes: Math.ceil(minutes) });
  }

  /** Adds hits to keys. Resolves to their totals, and to the seconds for which those still count. */
  async add(hits: Map<string, number>, minutes: number): Promise<HitTotal[]> {
    const keys = new Map([...hits.keys()].map((key) => [digestOf(key), key]));
    await this.counts.removeExpired();
    const totals = await this.counts.add([...keys.keys()], [...hits.values()], minutes);
    return totals.map((total) => ({ ...total, key: keys.get(total.key) ?? '' }));
  }

  /** Takes back one hit of each key. */
  async forgive(keys: string[]): Promise<void> {
    await this.counts.subtractOne(keys.map(digestOf));
  }
}
