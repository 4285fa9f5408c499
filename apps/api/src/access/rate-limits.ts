import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { digestOf } from '../accounts/secret';
import { HttpProblem } from '../http/http-problem';

/** Counts attempts in PostgreSQL, so that a limit holds across processes. Keys are stored as digests. */
@Injectable()
export class RateLimits {
  constructor(private readonly dataSource: DataSource) {}

  /** Refuses with 429 once `key` has been hit more than `most` times within `minutes` of its first hit. */
  async hit(key: string, most: number, minutes: number): Promise<void> {
    await this.dataSource.query('DELETE FROM rate_limit WHERE expires_at < now()');
    const [{ hits }] = await this.dataSource.query<[{ hits: number }]>(
      `INSERT INTO rate_limit VALUES ($1, 1, now() + $2 * interval '1 minute')
       ON CONFLICT (key) DO UPDATE SET hits = rate_limit.hits + 1 RETURNING hits`,
      [digestOf(key), minutes],
    );
    if (hits > most) throw new HttpProblem(429, 'tooMany', { minutes: Math.ceil(minutes) });
  }

  /** Takes back one hit of each key. */
  async forgive(keys: string[]): Promise<void> {
    await this.dataSource.query('UPDATE rate_limit SET hits = hits - 1 WHERE key = ANY ($1) AND hits > 0', [
      keys.map(digestOf),
    ]);
  }
}
