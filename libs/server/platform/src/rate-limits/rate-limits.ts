import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { digestOf } from '../digests/secret';
import { HttpProblem } from '../http/http-problem';

/** Counts attempts in PostgreSQL, so that a limit holds across processes. Keys are stored as digests. */
@Injectable()
export class RateLimits {
  constructor(private readonly dataSource: DataSource) {}

  /** Refuses with 429 once `key` has been hit more than `most` times within `minutes` of its first hit. */
  async hit(key: string, most: number, minutes: number): Promise<void> {
    const [total] = await this.add(new Map([[key, 1]]), minutes);
    if (total && total.hits > most) throw new HttpProblem(429, 'tooMany', { minutes: Math.ceil(minutes) });
  }

  /** Adds hits to keys. Resolves to their totals, and to the seconds for which those still count. */
  async add(
    hits: Map<string, number>,
    minutes: number,
  ): Promise<{ key: string; hits: number; seconds: number }[]> {
    const keys = new Map([...hits.keys()].map((key) => [digestOf(key), key]));
    await this.dataSource.query(
      'DELETE FROM rate_limit WHERE key IN (SELECT key FROM rate_limit WHERE expires_at < now() FOR UPDATE SKIP LOCKED)',
    );
    const totals = await this.dataSource.query<{ key: string; hits: number; seconds: number }[]>(
      `INSERT INTO rate_limit SELECT key, hits, now() + $3 * interval '1 minute'
       FROM unnest($1::text[], $2::integer[]) AS given (key, hits) ORDER BY key
       ON CONFLICT (key) DO UPDATE SET hits = rate_limit.hits + excluded.hits
       RETURNING key, hits, extract(epoch FROM expires_at - now())::float AS seconds`,
      [[...keys.keys()], [...hits.values()], minutes],
    );
    return totals.map((total) => ({ ...total, key: keys.get(total.key) ?? '' }));
  }

  /** Takes back one hit of each key. */
  async forgive(keys: string[]): Promise<void> {
    await this.dataSource.query('UPDATE rate_limit SET hits = hits - 1 WHERE key = ANY ($1) AND hits > 0', [
      keys.map(digestOf),
    ]);
  }
}
